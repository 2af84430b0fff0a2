import type { ReactNode } from 'react';
import { ApiError } from '../../../lib/api.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { useCan } from '../../access/index.ts';

/** Why a message started no run. The server's own words name the brake and who set it. */
export function Refusal({ error }: { error: Error }): ReactNode {
  const isOverBudget = error instanceof ApiError && error.problem.code === 'BUDGET_EXHAUSTED';
  const canReadBudgets = useCan('budgets:read');

  return (
    <Notice
      banner
      tone="stopped"
      announce="alert"
      action={isOverBudget && canReadBudgets && <TextLink to="/budgets">Open budgets</TextLink>}
    >
      <b>Not sent.</b> {error.message}
    </Notice>
  );
}
