import { Box, Text } from '@mantine/core';
import { END_RUN, type Json, type Step, type WorkflowRunDetail } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { GateInWords, InlineApproval } from '../../approvals/index.ts';
import { START } from '../flow.ts';
import { STEP_KINDS, STEP_LOOKS, terminalLook, type StepState } from '../looks.ts';
import { Panel } from '../panel.tsx';
import type { StepProgress } from './progress.ts';
import { ResumeButton } from './resume-button.tsx';

const WHY_NOT_RUN: Partial<Record<StepState, string>> = {
  AHEAD: 'The run has not come this far yet.',
  SKIPPED: 'The run went another way.',
  NOT_REACHED: 'The run ended before this step.',
};

interface StepRunPanelProps {
  run: WorkflowRunDetail;
  progress: StepProgress;
}

export function StepRunPanel({ run, progress }: StepRunPanelProps): ReactNode {
  const { step, state, stepRun } = progress;

  return (
    <Panel
      icon={STEP_KINDS[step.type].icon}
      title={step.name}
      aside={<StatusBadge {...STEP_LOOKS[state]} />}
    >
      {stepRun ? (
        <Facts layout="strip">
          <Fact label="Started">
            <TimeAgo time={stepRun.startedAt} />
          </Fact>
          <Fact label="Duration">
            <Elapsed from={stepRun.startedAt} to={stepRun.endedAt} />
          </Fact>
          <Fact label="Key">
            <code>{step.key}</code>
          </Fact>
        </Facts>
      ) : (
        <Text c="dimmed">{WHY_NOT_RUN[state]}</Text>
      )}
      {stepRun?.error && <Notice tone="stopped">{stepRun.error}</Notice>}
      {state === 'PAUSED' &&
        run.approvalIds.map((id) => (
          <Section key={id} title="Waiting for a decision">
            <Box m={-4}>
              <InlineApproval id={id} sessionId={run.sessionId} />
            </Box>
            <ResumeButton runId={run.id} stepName={step.name} approvalId={id} />
          </Section>
        ))}
      {stepRun?.status === 'COMPLETED' && (
        <ContentSection run={run} title="Output" value={stepRun.output} />
      )}
      <Definition step={step} />
    </Panel>
  );
}

interface TerminalRunPanelProps {
  run: WorkflowRunDetail;
  /** `START`, `END` or `FAIL`. */
  id: string;
  isReached: boolean;
}

export function TerminalRunPanel({ run, id, isReached }: TerminalRunPanelProps): ReactNode {
  const { icon, label } = terminalLook(id);

  function renderContent(): ReactNode {
    if (id === START) return <ContentSection run={run} title="Input" value={run.input} />;
    if (!isReached) return <Text c="dimmed">The run has not come here.</Text>;
    if (id === END_RUN) return <ContentSection run={run} title="Output" value={run.output} />;
    return <Text c="dimmed">A step led here, which ends a run as failed.</Text>;
  }

  return (
    <Panel icon={icon} title={label}>
      {renderContent()}
    </Panel>
  );
}

/** The step as it was when the run started, with its templates not filled in. */
function Definition({ step }: { step: Step }): ReactNode {
  switch (step.type) {
    case 'AGENT':
      return <ValueSection title="Prompt template" value={step.action} />;
    case 'TOOL':
      return <ValueSection title="Argument templates" value={step.arguments} />;
    case 'APPROVAL':
      return (
        <Section title="Gate">
          <Text>
            <GateInWords gate={step.gate} kind="STEP" />
          </Text>
        </Section>
      );
    case 'CONDITION':
      return <ValueSection title="Expression" value={step.expression} />;
    case 'TRANSFORM':
      return <ValueSection title="Template" value={step.template} />;
  }
}

interface ValueProps {
  title: string;
  value: Json;
}

/** A value that the run held. Where it is hidden, the null in its place would mislead. */
function ContentSection({ run, ...props }: ValueProps & { run: WorkflowRunDetail }): ReactNode {
  if (!run.contentHidden) return <ValueSection {...props} />;

  return (
    <Section title={props.title}>
      <Text c="dimmed">Hidden from you.</Text>
    </Section>
  );
}

function ValueSection({ title, value }: ValueProps): ReactNode {
  return (
    <Section title={title}>
      <JsonBlock label={title.toLowerCase()} value={value} />
    </Section>
  );
}
