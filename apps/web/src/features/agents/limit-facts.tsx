import {
  DEFAULT_MAX_REPEATS,
  DEFAULT_MAX_STEPS,
  DEFAULT_SILENCE_SECONDS,
  type Agent,
} from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, formatSpan, formatUsd, plural } from '../../lib/format.ts';
import { Fact } from '../../ui/facts.tsx';

export function LimitFacts({ agent }: { agent: Agent }): ReactNode {
  const { maxSteps = DEFAULT_MAX_STEPS, timeoutSeconds, maxTokens, maxCostUsd } = agent.limits;

  const ofRun = [plural(maxSteps, 'step')];
  if (timeoutSeconds) ofRun.push(formatDuration(timeoutSeconds * 1000));

  const ofSession: string[] = [];
  if (maxTokens) ofSession.push(plural(maxTokens, 'token'));
  if (maxCostUsd) ofSession.push(formatUsd(maxCostUsd));

  return (
    <>
      {agent.kind === 'HOSTED' ? (
        <Fact label="Each run">{atMost(ofRun)}</Fact>
      ) : (
        <Fact label="Silence">
          A session times out after {formatSpan((timeoutSeconds ?? DEFAULT_SILENCE_SECONDS) * 1000)}
        </Fact>
      )}
      <Fact label="Each session">{atMost(ofSession)}</Fact>
      <Fact label="Loops">{describeLoops(agent)}</Fact>
    </>
  );
}

function atMost(amounts: string[]): string {
  return amounts.length === 0 ? 'No limit' : `At most ${amounts.join(' and ')}`;
}

function describeLoops({ kind, limits: { maxRepeats } }: Agent): string {
  if (maxRepeats === 0) return 'Not detected';

  const limit = `Stopped at ${formatCount(maxRepeats ?? DEFAULT_MAX_REPEATS)} identical calls`;
  if (kind === 'HOSTED') return limit;
  return `${limit}, ${maxRepeats === undefined ? 'not counting' : 'counting'} those with no reported result`;
}
