import { IconAlertTriangle, IconListSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Passages } from '../sources/passages.tsx';
import { countPassages, type Retrieval } from '../transcript/sources.ts';

export function SearchMarker({ retrieval }: { retrieval: Retrieval }): ReactNode {
  const { warnings } = retrieval.data;

  const summary = (
    <>
      <IconListSearch size={14} aria-hidden />
      Searched knowledge, {countPassages(retrieval)}
      {warnings.length > 0 && (
        <StatusBadge
          label={plural(warnings.length, 'warning')}
          tone="waiting"
          icon={IconAlertTriangle}
        />
      )}
    </>
  );

  return (
    <Disclosure summary={summary}>
      <Passages retrieval={retrieval} />
    </Disclosure>
  );
}
