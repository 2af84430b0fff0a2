import { Text } from '@mantine/core';
import type { SessionEvent } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatDuration } from '../../../lib/format.ts';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { SESSION_LOOKS } from '../statuses.tsx';
import { SpanPayloads } from '../trace/span-details.tsx';
import { SPAN_LOOKS } from '../trace/span-kinds.ts';
import classes from './conversation.module.css';

interface SpanMarkerProps {
  finished: SessionEvent<'span.finished'>;
  sessionId: string;
}

export function SpanMarker({ finished, sessionId }: SpanMarkerProps): ReactNode {
  const { kind, name, latencyMs, error } = finished.data;
  const { label, icon: Shape } = SPAN_LOOKS[kind];

  const summary = (
    <>
      <Shape size={14} aria-hidden />
      <span className={classes.toolName}>{name}</span>
      <span className={classes.toolArguments}>
        {label} ended{latencyMs !== null && ` after ${formatDuration(latencyMs)}`}
      </span>
      {error !== null && <StatusBadge {...SESSION_LOOKS.FAILED} />}
    </>
  );

  return (
    <article
      className={classes.marker}
      data-tone={error === null ? 'neutral' : 'stopped'}
      aria-label={`${label} ${name}`}
    >
      <Disclosure summary={summary}>
        <SpanPayloads span={finished.data} />
        <TextLink
          to="/sessions/$id"
          params={{ id: sessionId }}
          search={{ tab: 'trace', event: finished.seq }}
        >
          Open in the trace
        </TextLink>
      </Disclosure>
      {error && (
        <Text className={classes.outcome} lineClamp={4}>
          {error}
        </Text>
      )}
    </article>
  );
}
