import { DEFAULT_MAX_REPEATS, DEFAULT_MAX_STEPS, type AgentLimits } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, formatUsd, plural } from '../../lib/format.ts';
import { Fact } from '../../ui/facts.tsx';

export function LimitFacts({ limits }: { limits: AgentLimits }): ReactNode {
  const { maxSteps = DEFAULT_MAX_STEPS, maxRepeats = DEFAULT_MAX_REPEATS } = limits;
  const { timeoutSeconds, maxTokens, maxCostUsd } = limits;

  const ofRun = [plural(maxSteps, 'step')];
  if (timeoutSeconds) ofRun.push(formatDuration(timeoutSeconds * 1000));

  const ofSession: string[] = [];
  if (maxTokens) ofSession.push(plural(maxTokens, 'token'));
  if (maxCostUsd) ofSession.push(formatUsd(maxCostUsd));

  return (
    <>
      <Fact label="Each run">{atMost(ofRun)}</Fact>
      <Fact label="Each session">{atMost(ofSession)}</Fact>
      <Fact label="Loops">
        {maxRepeats === 0
          ? 'Not detected'
          : `Stopped at ${formatCount(maxRepeats)} identical calls`}
      </Fact>
    </>
  );
}

function atMost(amounts: string[]): string {
  return amounts.length === 0 ? 'No limit' : `At most ${amounts.join(' and ')}`;
}
