import { useQuery } from '@tanstack/react-query';
import { Navigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { runQuery } from '../api.ts';

/** For links that know a run, and not its suite. */
export function RunRedirect({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(runQuery(id))}>
      {({ suiteId }) => (
        <Navigate to="/checks/$id" params={{ id: suiteId }} search={{ run: id }} replace />
      )}
    </Loaded>
  );
}
