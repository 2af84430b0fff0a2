import { Text } from '@mantine/core';
import type { RuleResult } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { useCan } from '../../access/index.ts';
import { describeResult, isManifest } from '../transcript/rule-results.ts';
import type { ToolCall } from '../transcript/tool-calls.ts';

/** Each rule that fired on a call, in the version of the time, with what it did and why. */
export function RuleResults({
  call,
  className,
}: {
  call: ToolCall;
  className?: string;
}): ReactNode {
  return call.requested.data.decision?.results.map((result, index) => (
    <Text key={index} className={className} style={{ overflowWrap: 'anywhere' }}>
      <RuleName result={result} /> (version {result.version}) {describeResult(result)}
    </Text>
  ));
}

function RuleName({ result }: { result: RuleResult }): ReactNode {
  const name = isManifest(result) ? 'The manifest' : result.ruleName;
  if (!useCan('rules:read')) return <b>{name}</b>;

  const to = isManifest(result) ? '/manifests/$id' : '/rules/$id';
  return (
    <TextLink to={to} params={{ id: result.ruleId }} underline="always">
      {name}
    </TextLink>
  );
}
