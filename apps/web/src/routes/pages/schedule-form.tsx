import { Navigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';

export function NewScheduleRoute(): ReactNode {
  return <Navigate to="/schedules" replace />;
}

export function EditScheduleRoute(): ReactNode {
  return <Navigate to="/schedules" replace />;
}
