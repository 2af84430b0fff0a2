import { createScheduleSchema } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import {
  checkScheduleValues,
  newScheduleValues,
  toScheduleRequest,
  type ScheduleValues,
} from './schedule-values.ts';

function valuesWith(change: Partial<ScheduleValues>): ScheduleValues {
  return { ...newScheduleValues('UTC'), name: 'Digest', targetId: 'support', ...change };
}

it('needs only a name and a target', () => {
  const values = valuesWith({ variables: [{ name: ' ', value: '' }] });

  expect(checkScheduleValues(values)).toEqual([]);
  const request = createScheduleSchema.parse(toScheduleRequest(values));
  expect(request).toMatchObject({ inputTemplate: null, failureWebhookUrl: null, userId: null });
  expect(request.variables).toEqual({});
});

it.each([
  ['text', '1042', '1042'],
  ['json', '{"day": "{{date}}"}', { day: '{{date}}' }],
  ['fields', '{"day":"{{date}}"}', { day: '{{date}}' }],
  ['json', '', null],
  ['fields', '{}', null],
] as const)('sends the %s input "%s" as %j', (inputFormat, inputTemplate, sent) => {
  const request = toScheduleRequest(valuesWith({ inputFormat, inputTemplate }));
  expect(request).toHaveProperty('inputTemplate', sent);
});

it('does not drop an input whose JSON is unfinished', () => {
  const values = valuesWith({ inputFormat: 'json', inputTemplate: '{"day": ' });
  expect(checkScheduleValues(values)).toMatchObject([{ path: 'inputTemplate' }]);
});

it.each([
  [[''], 'Give each variable a name'],
  [['date'], 'is built in'],
  [['team', ' team'], 'two variables named “team”'],
  [['my team'], '“my team” cannot be a name'],
])('objects to variables named %j', (names, message) => {
  const variables = names.map((name) => ({ name, value: 'Sales' }));
  expect(checkScheduleValues(valuesWith({ variables }))).toEqual([
    { path: 'variables', message: expect.stringContaining(message) },
  ]);
});
