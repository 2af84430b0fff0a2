import { Navigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';

export function ScheduleHistoryRoute(): ReactNode {
  return <Navigate to="/schedules" replace />;
}
