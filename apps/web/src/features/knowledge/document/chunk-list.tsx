import { passagePath, type Chunk, type KnowledgeDocument } from '@signalbox/contracts';
import { IconQuote } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { PAGE_SIZE } from '../../../lib/queries.ts';
import { CopyButton } from '../../../ui/copy-button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { chunksQuery } from '../documents/api.ts';
import shared from '../knowledge.module.css';
import type { View } from '../search.ts';
import { dotted } from '../wording.ts';
import classes from './document.module.css';
import { NotIndexed } from './not-indexed.tsx';

interface ChunkListProps extends View {
  document: KnowledgeDocument;
}

export function ChunkList({ document, search, onSearch }: ChunkListProps): ReactNode {
  const { version } = document;
  const isLinkedGone =
    search.chunk !== undefined &&
    (search.chunk >= document.chunkCount || (search.version ?? version) !== version);
  const linked = isLinkedGone ? undefined : search.chunk;
  const page = search.chunkPage ?? Math.floor((linked ?? 0) / PAGE_SIZE) + 1;
  const chunks = useQuery(chunksQuery(document.id, page));
  if (version === null) return <NotIndexed document={document} />;

  return (
    <>
      {isLinkedGone && (
        <Notice tone="waiting" banner announce="status">
          The linked passage is gone. The document has been replaced or cut into other chunks since.
        </Notice>
      )}
      <PagedList
        label="Chunk list"
        query={chunks}
        idOf={({ position }) => position}
        page={page}
        onPage={(chunkPage = 1) => onSearch({ chunkPage })}
        empty={null}
      >
        {(rows) =>
          rows.map((chunk) => (
            <ChunkRow
              key={chunk.position}
              documentId={document.id}
              version={version}
              chunk={chunk}
              isLinked={chunk.position === linked}
            />
          ))
        }
      </PagedList>
    </>
  );
}

interface ChunkRowProps {
  documentId: string;
  version: number;
  chunk: Chunk;
  isLinked: boolean;
}

function ChunkRow({ documentId, version, chunk, isLinked }: ChunkRowProps): ReactNode {
  const { position, heading, page, tokens, text } = chunk;
  const number = position + 1;

  return (
    <article
      ref={isLinked ? reveal : undefined}
      className={classes.chunk}
      aria-label={`Chunk ${number}`}
      aria-current={isLinked || undefined}
      tabIndex={isLinked ? -1 : undefined}
    >
      <header>
        <span className={classes.number}>{number}</span>
        {heading && <span className={classes.chunkHeading}>{heading}</span>}
        {isLinked && <StatusBadge label="Linked passage" tone="active" icon={IconQuote} />}
        <span className={classes.measures}>
          {dotted(page !== null && `Page ${page}`, plural(tokens, 'token'))}
          <CopyButton
            label={`link to chunk ${number}`}
            text={window.location.origin + passagePath({ documentId, version, position })}
          />
        </span>
      </header>
      <p className={shared.text} dir="auto">
        {text}
      </p>
    </article>
  );
}

/** The focus goes too, so that a screen reader starts at the passage. */
function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'start' });
  element?.focus({ preventScroll: true });
}
