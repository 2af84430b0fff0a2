import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { EditSuite, RunRedirect, SuitePage } from '../../features/checks/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export {
  NewSuite as NewSuiteRoute,
  SuiteList as SuitesRoute,
} from '../../features/checks/index.ts';

export function SuiteRoute(): ReactNode {
  const { id } = useParams({ from: '/app/checks/$id' });
  return <SuitePage id={id} {...useSearchProps(useSearch({ from: '/app/checks/$id' }))} />;
}

export function EditSuiteRoute(): ReactNode {
  return <EditSuite id={useParams({ from: '/app/checks/$id/edit' }).id} />;
}

export function CheckRunRoute(): ReactNode {
  return <RunRedirect id={useParams({ from: '/app/checks/runs/$runId' }).runId} />;
}
