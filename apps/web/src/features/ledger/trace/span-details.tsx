import type { EventData } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatDuration } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Payload } from '../payload.tsx';
import { SPAN_LOOKS } from './span-kinds.ts';

interface SpanProps {
  span: EventData<'span.finished'>;
}

export function SpanDetails({ span }: SpanProps): ReactNode {
  const { kind, latencyMs, error } = span;

  return (
    <>
      <Facts>
        <Fact label="Kind">{SPAN_LOOKS[kind].label}</Fact>
        {latencyMs !== null && <Fact label="Duration">{formatDuration(latencyMs)}</Fact>}
      </Facts>
      {error !== null && <Notice tone="stopped">It failed: {error}</Notice>}
      <SpanPayloads span={span} />
    </>
  );
}

export function SpanPayloads({ span: { input, output } }: SpanProps): ReactNode {
  return (
    <>
      {input !== null && <Payload label="Input" value={input} />}
      {output !== null && <Payload label="Output" value={output} />}
    </>
  );
}
