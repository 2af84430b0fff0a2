import { IconChecks, IconHistory, IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { filtersOf } from '../api.ts';
import type { ApprovalSearch } from '../search.ts';

export function NoRequests({ search }: { search: ApprovalSearch }): ReactNode {
  if (search.page || Object.values(filtersOf(search)).some(Boolean)) {
    return (
      <Empty icon={IconSearch} title="No requests match">
        Clear a filter to see more.
      </Empty>
    );
  }
  return search.view === 'decided' ? (
    <Empty icon={IconHistory} title="No decisions yet">
      Decided requests are kept here, with who decided and why.
    </Empty>
  ) : (
    <Empty icon={IconChecks} title="Nothing needs your decision">
      When an agent calls a tool that requires approval, or a workflow reaches a gate, its run
      pauses and the request appears here.
    </Empty>
  );
}
