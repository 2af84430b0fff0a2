import { jsonToText } from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { describe, FILLED_TEXT, listed, TEXT } from '../values.ts';

/** All that the file tells an agent about a tool, as the one text that a model is shown. */
export function descriptionOf(tool: Field): string {
  const agent = tool.at('agent');
  agent.warnOfOthers(['description', 'when_to_use', 'when_not_to_use', 'tips', 'priority']);
  const advice = (key: string) =>
    agent
      .at(key)
      .items()
      .map((line) => textOf(line));
  const priority = textOf(agent.at('priority'));
  const cost = textOf(tool.at('cost'));

  return describe(
    deprecationOf(tool.at('deprecated')),
    tool.at('description').needed().read(FILLED_TEXT),
    agent.at('description').read(TEXT),
    listed('Use it when', advice('when_to_use')),
    listed('Do not use it when', advice('when_not_to_use')),
    listed('Tips', advice('tips')),
    priority && `Priority: ${priority}. Among similar tools, prefer the highest.`,
    cost && `Cost: ${cost}.`,
    listed(
      'Returns',
      tool
        .at('returns')
        .at('properties')
        .members()
        .map((each) => explained(each.key, each.at('description'))),
    ),
    listed(
      'Errors',
      tool
        .at('errors')
        .members()
        .map((error) => describeError(error)),
    ),
    listed(
      'Examples',
      tool
        .at('examples')
        .items()
        .map((example) => describeExample(example)),
    ),
  );
}

function deprecationOf(field: Field): string | undefined {
  if (!field.value) return undefined;
  field.warn('The tool is deprecated. Agents are told so, and can still call it');
  return typeof field.value === 'string' ? `Deprecated: ${field.value}` : 'Deprecated.';
}

function describeError(error: Field): string {
  const label = [textOf(error.at('status')), textOf(error.at('message')) ?? error.key];
  const retry = error.at('retryable').value === true && '(can be retried)';
  return explained([...label, retry].filter(Boolean).join(' '), error.at('agent_hint'));
}

function describeExample(example: Field): string | undefined {
  const [prompt, input] = [textOf(example.at('prompt')), textOf(example.at('input'))];
  return input && prompt ? `${prompt} → ${input}` : input;
}

function explained(label: string, explanation: Field): string {
  return explanation.isPresent ? `${label}: ${textOf(explanation)}` : label;
}

function textOf({ value }: Field): string | undefined {
  return value === undefined || value === null ? undefined : jsonToText(value).trim();
}
