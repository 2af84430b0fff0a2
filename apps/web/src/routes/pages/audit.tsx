import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { AuditLog } from '../../features/audit/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function AuditRoute(): ReactNode {
  return <AuditLog {...useSearchProps(useSearch({ from: '/app/audit' }))} />;
}
