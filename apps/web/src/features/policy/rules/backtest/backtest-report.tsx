import { Group, Stack, Text } from '@mantine/core';
import type { BacktestResult, BacktestSample, RuleAction } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../../lib/format.ts';
import { TextLink } from '../../../../ui/link.tsx';
import { Notice } from '../../../../ui/notice.tsx';
import { Section } from '../../../../ui/section.tsx';
import { StatusBadge } from '../../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../../ui/time.tsx';
import { summarizeValue } from '../../../../ui/value-fields.tsx';
import { findChanges } from '../../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../../ui/values/value-diff.tsx';
import { Meter } from '../../meter.tsx';
import shared from '../../policy.module.css';
import { ACTION_LOOKS } from '../looks.ts';
import classes from './backtest-report.module.css';
import { describeBacktest } from './describe-backtest.ts';

interface BacktestReportProps {
  action: RuleAction;
  result: BacktestResult;
}

export function BacktestReport({ action, result }: BacktestReportProps): ReactNode {
  const { total, applicable, matched, errors, sessions, byTool, samples } = result;
  const figures = {
    'All calls': total,
    'To its tools': applicable,
    Matched: matched,
    Errors: errors,
    Sessions: sessions,
  };

  return (
    <>
      <Stack gap="xs">
        <Text component="output" size="lg" fw={600}>
          {describeBacktest(action, result)}
        </Text>
        <dl className={classes.figures}>
          {Object.entries(figures).map(([label, count]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{formatCount(count)}</dd>
            </div>
          ))}
        </dl>
        {errors > 0 && (
          <Notice tone="waiting">
            The rule failed on {plural(errors, 'call')}
            {action !== 'AUDIT' && ', and a failure blocks'}. If a field is missing, test for it
            first with <code>has()</code>.
          </Notice>
        )}
      </Stack>
      {byTool.length > 0 && (
        <Section title="Matches by tool">
          <ul className={classes.tools}>
            {byTool.map(({ tool, matched: count }) => (
              <li key={tool}>
                <code>{tool}</code>
                <Meter tone="active" share={count / matched} />
                <span data-kind="number">{formatCount(count)}</span>
              </li>
            ))}
          </ul>
        </Section>
      )}
      {samples.length > 0 && (
        <Section
          title="Matched calls"
          hint={`${samples.length < matched ? `The newest ${samples.length}. ` : ''}Each opens in the ledger, in a new tab.`}
        >
          <ul className={shared.rows}>
            {samples.map((sample) => (
              <Sample key={`${sample.seq} ${sample.sessionId}`} sample={sample} />
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}

function Sample({ sample }: { sample: BacktestSample }): ReactNode {
  const { sessionId, seq, at, agentName, tool, input, action, error, modifiedInput } = sample;

  return (
    <li>
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <Group gap={0} style={{ columnGap: '0.5rem' }}>
          <TextLink
            to="/sessions/$id"
            params={{ id: sessionId }}
            search={{ tab: 'tools', event: seq }}
            target="_blank"
            fw={500}
          >
            {tool}
          </TextLink>
          <Text c="dimmed">
            {agentName} · <TimeAgo time={at} />
          </Text>
        </Group>
        <StatusBadge {...ACTION_LOOKS[action]} />
      </Group>
      <Text lineClamp={2}>
        <code>{summarizeValue(input)}</code>
      </Text>
      {error && <Text c="var(--stopped)">{error}</Text>}
      {modifiedInput && <ValueDiff changes={findChanges(input, modifiedInput)} />}
    </li>
  );
}
