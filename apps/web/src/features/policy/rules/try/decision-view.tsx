import { Group, Stack, Text } from '@mantine/core';
import type { JsonObject, PolicyDecision, RuleResult, Verdict } from '@signalbox/contracts';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Notice } from '../../../../ui/notice.tsx';
import { Section } from '../../../../ui/section.tsx';
import { Absent, StatusBadge } from '../../../../ui/status-badge.tsx';
import { findChanges } from '../../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../../ui/values/value-diff.tsx';
import classes from '../../policy.module.css';
import { ACTION_LOOKS } from '../looks.ts';

const VERDICTS: Record<Verdict, string> = {
  ALLOW: 'The call would run.',
  MODIFY: 'The call would run with a changed input.',
  ESCALATE: 'The call would wait for approval.',
  BLOCK: 'The call would be blocked.',
};

interface DecisionViewProps {
  input: JsonObject;
  decision: PolicyDecision;
  isStale: boolean;
}

export function DecisionView({ input, decision, isStale }: DecisionViewProps): ReactNode {
  const { action, reason, results, modifiedInput } = decision;
  const changes = modifiedInput ? findChanges(input, modifiedInput) : [];

  return (
    <>
      <Stack gap={6}>
        <Notice tone={isStale ? 'neutral' : ACTION_LOOKS[action].tone} announce="status">
          <Text fw={600}>{VERDICTS[action]}</Text>
          {reason}
        </Notice>
        {isStale && <Absent>The rule or the call has changed since. Try it again.</Absent>}
      </Stack>
      {changes.length > 0 && (
        <Section title="Changed input">
          <ValueDiff changes={changes} />
        </Section>
      )}
      <Section title="Each rule" hint={results.length === 0 && 'No rule covers this tool.'}>
        {results.length > 0 && (
          <ul className={classes.rows}>
            {results.map((result, index) => (
              <li key={index}>
                <Group justify="space-between" wrap="nowrap">
                  <Text fw={500}>{result.ruleName}</Text>
                  <Outcome result={result} />
                </Group>
                {(result.error ?? result.reason) && (
                  <Absent>{result.error ?? result.reason}</Absent>
                )}
              </li>
            ))}
          </ul>
        )}
      </Section>
    </>
  );
}

function Outcome({ result }: { result: RuleResult }): ReactNode {
  const { action, reason, error } = result;
  if (error !== undefined)
    return <StatusBadge label="Failed" tone="stopped" icon={IconAlertTriangle} />;

  // `passed` would not tell, since an ALLOW rule passes even when it fires.
  if (reason === undefined) {
    return (
      <Text c="dimmed" flex="none">
        Did not fire
      </Text>
    );
  }
  const look = ACTION_LOOKS[action];
  return <StatusBadge {...look} label={action === 'AUDIT' ? 'Would have blocked' : look.label} />;
}
