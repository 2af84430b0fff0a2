import type { EventData, SessionEvent } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, formatTime, formatUsd } from '../../../lib/format.ts';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { SearchDetails } from '../sources/search-details.tsx';
import { InstructionsFact } from '../session/instructions-fact.tsx';
import { SessionStatusBadge } from '../statuses.tsx';
import { StepDetails } from '../steps/step-details.tsx';
import { ToolCallDetails } from '../tool-calls/tool-call-details.tsx';
import { isQuotation } from '../totals.ts';
import { SpanDetails } from '../trace/span-details.tsx';
import { describeInterruption, type MessageEvent } from '../transcript/conversation-entries.ts';
import { isSuperseded, SUPERSEDED_REASON } from '../transcript/superseded.ts';
import type { TimelineRow } from '../transcript/timeline-rows.ts';
import type { TraceRow } from '../transcript/trace-rows.ts';

export function RowDetails({ row }: { row: TimelineRow | TraceRow }): ReactNode {
  if (row.kind === 'wait') return <RowDetails row={row.parent} />;
  if (row.kind === 'tool') return <ToolCallDetails call={row.call} />;
  if (row.kind === 'search') return <SearchDetails retrieval={row.retrieval} />;
  if (row.kind === 'step') return <StepDetails step={row.step} />;
  if (row.kind === 'span') return <SpanDetails span={row.finished.data} />;
  if (row.kind === 'message') {
    return (
      <>
        {isSuperseded(row) && <Notice tone="neutral">{SUPERSEDED_REASON}</Notice>}
        <MessageDetails message={row.message} />
      </>
    );
  }

  const interruption = row.events.map(describeInterruption).find((text) => text !== null);
  return (
    <>
      {row.kind === 'run' && (
        <Facts>
          {row.events.map((event) => (
            <RunFacts key={event.seq} event={event} />
          ))}
        </Facts>
      )}
      {interruption && (
        <Notice tone={row.kind === 'retry' ? 'waiting' : 'stopped'}>{interruption}</Notice>
      )}
    </>
  );
}

function RunFacts({ event }: { event: SessionEvent }): ReactNode {
  if (event.type === 'run.finished') {
    return (
      <>
        <Fact label="Ended">{formatTime(event.at)}</Fact>
        <Fact label="Status">
          <SessionStatusBadge status={event.data.status} />
        </Fact>
      </>
    );
  }
  if (event.type === 'session.opened') return <Fact label="Started">{formatTime(event.at)}</Fact>;
  if (event.type !== 'run.started') return null;

  // A workflow's run has neither, and an imported one may not say.
  const { model, tools } = event.data;
  return (
    <>
      {model !== null && <Fact label="Model">{model}</Fact>}
      <InstructionsFact events={[event]} />
      {(model !== null || tools.length > 0) && (
        <Fact label="Tools">
          <Tags values={tools} />
        </Fact>
      )}
      <Fact label="Started">{formatTime(event.at)}</Fact>
    </>
  );
}

function MessageDetails({ message }: { message: MessageEvent }): ReactNode {
  const call = message.type === 'message.assistant' ? message.data : null;

  return (
    <>
      <Facts>
        <Fact label="Recorded">{formatTime(message.at)}</Fact>
        {call && <ModelCallFacts call={call} />}
      </Facts>
      {call?.error !== undefined && (
        <Notice tone="stopped">The model call failed: {call.error}</Notice>
      )}
      {call?.partial && <Notice tone="waiting">This answer was cut short.</Notice>}
      {call?.thinking && (
        <Disclosure summary="Thinking">
          <CodeBlock label="thinking" text={call.thinking} />
        </Disclosure>
      )}
      {message.data.text !== '' && <CodeBlock label="text" text={message.data.text} />}
    </>
  );
}

function ModelCallFacts({ call }: { call: EventData<'message.assistant'> }): ReactNode {
  const { provider, usage, costUsd, priceSource, latencyMs, finishReason } = call;
  if (call.answeredBy) return <Fact label="Answered by">{call.answeredBy.agentName}</Fact>;
  if (isQuotation(call))
    return <Fact label="Model">None was called. The answer quotes passages.</Fact>;

  const estimate = usage?.estimated ? ' (estimated)' : '';

  return (
    <>
      {provider !== null && <Fact label="Provider">{provider}</Fact>}
      {latencyMs !== null && <Fact label="Latency">{formatDuration(latencyMs)}</Fact>}
      {usage === null ? (
        <Fact label="Tokens">Not reported</Fact>
      ) : (
        <>
          <Fact label="Input tokens">
            {formatCount(usage.inputTokens)}
            {share(usage.cacheReadTokens, 'read from cache')}
            {share(usage.cacheWriteTokens, 'written to cache')}
            {estimate}
          </Fact>
          <Fact label="Output tokens">
            {formatCount(usage.outputTokens)}
            {share(usage.reasoningTokens, 'for thinking')}
            {estimate}
          </Fact>
        </>
      )}
      <Fact label="Cost">{costUsd === null ? 'Unpriced' : formatUsd(costUsd) + estimate}</Fact>
      {priceSource !== null && <Fact label="Price from">{priceSource}</Fact>}
      {finishReason !== null && <Fact label="Finish reason">{finishReason}</Fact>}
    </>
  );
}

function share(tokens: number, what: string): string {
  return tokens > 0 ? `, ${formatCount(tokens)} ${what}` : '';
}
