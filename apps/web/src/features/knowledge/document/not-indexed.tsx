import type { KnowledgeDocument } from '@signalbox/contracts';
import { IconFileOff, IconHourglass } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';

export function NotIndexed({ document }: { document: KnowledgeDocument }): ReactNode {
  return document.status === 'FAILED' ? (
    <Empty icon={IconFileOff} title="Nothing of it was indexed">
      Searches do not find it. Once the cause is fixed, retry it or add it again under the same
      name.
    </Empty>
  ) : (
    <Empty icon={IconHourglass} title="It is being indexed">
      Its text appears here when that is done.
    </Empty>
  );
}
