import { Group, Stack, Text } from '@mantine/core';
import type { CheckCell, CheckRunDetail } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatDuration, formatUsd } from '../../../lib/format.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { ButtonLink } from '../../../ui/link.tsx';
import { Markdown, PlainText } from '../../../ui/markdown.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { FAILURE_NAMES } from '../looks.ts';
import { describeColumn } from '../wording.ts';
import { CellBadges } from './cell-badges.tsx';

interface CellPanelProps {
  run: CheckRunDetail;
  cell: CheckCell;
  onClose: () => void;
}

export function CellPanel({ run, cell, onClose }: CellPanelProps): ReactNode {
  const { scenario, score, durationMs, costUsd, failures, answer, sessionId, withheld } = cell;
  const prompt = run.suite.scenarios.find(({ name }) => name === scenario)?.prompt;
  const canManage = useCan('checks:manage');

  return (
    <SidePanel title={scenario} onClose={onClose}>
      <Stack gap="lg">
        <Facts>
          <Fact label="Result">
            <CellBadges cell={cell} isFirstRun={run.previousRunId === null} />
          </Fact>
          <Fact label="Asked of">{describeColumn(cell)}</Fact>
          {score !== null && <Fact label="Score">{score}%</Fact>}
          {durationMs !== null && <Fact label="Duration">{formatDuration(durationMs)}</Fact>}
          {costUsd !== null && <Fact label="Cost">{formatUsd(costUsd)}</Fact>}
        </Facts>
        {failures.length > 0 && (
          <Section title="Why it failed">
            {failures.map(({ kind, message, excerpt }, index) => (
              <Notice key={index} tone="stopped">
                <Text fw={500}>{FAILURE_NAMES[kind]}</Text>
                {message}
                {excerpt && <Text fs="italic">“{excerpt}”</Text>}
              </Notice>
            ))}
          </Section>
        )}
        {prompt && (
          <Section title="Prompt">
            <PlainText text={prompt} />
          </Section>
        )}
        {withheld && <Notice tone="neutral">Only readers of its session see the answer.</Notice>}
        {answer && (
          <Section title="Answer">
            <Markdown text={answer} />
          </Section>
        )}
        <Group gap="xs">
          {sessionId && !withheld && (
            <ButtonLink to="/sessions/$id" params={{ id: sessionId }} variant="default">
              Open the session
            </ButtonLink>
          )}
          {canManage && (
            <ButtonLink
              to="/checks/$id"
              params={{ id: run.suiteId }}
              search={{ tab: 'scenarios', scenario }}
              variant="default"
            >
              Edit the scenario
            </ButtonLink>
          )}
        </Group>
      </Stack>
    </SidePanel>
  );
}
