import type { ReportedSpan } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatTime } from '../../../lib/format.ts';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { Payload } from '../payload.tsx';

export function ReportedFacts({ span }: { span: ReportedSpan }): ReactNode {
  const { id, parentId, startedAt, agentName, metadata } = span;
  const tags = [...new Set(span.tags)];

  return (
    <>
      <Facts>
        {agentName && <Fact label="Agent">{agentName}</Fact>}
        {startedAt && <Fact label="Started">{formatTime(startedAt)}</Fact>}
        {tags.length > 0 && (
          <Fact label="Tags">
            <Tags values={tags} />
          </Fact>
        )}
        <Fact label="Span">
          <CopyableId label="span id" text={id} />
        </Fact>
        {parentId && (
          <Fact label="Parent">
            <CopyableId label="parent id" text={parentId} />
          </Fact>
        )}
      </Facts>
      {metadata && Object.keys(metadata).length > 0 && (
        <Payload label="Metadata" value={metadata} />
      )}
    </>
  );
}
