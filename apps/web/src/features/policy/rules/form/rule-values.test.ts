import { createRuleSchema, parseJson, type CreateRule } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { TEMPLATES } from '../templates/templates.ts';
import { NEW_CHANGE, toRows } from './change-values.ts';
import { checkRule, toRuleRequest, toRuleValues } from './rule-values.ts';

const MODIFY: CreateRule = { name: 'Tidy', tools: ['*'], action: 'MODIFY' };

it.each(TEMPLATES)('the template $id passes through the form unchanged', ({ rule }) => {
  expect(createRuleSchema.parse(toRuleRequest(toRuleValues(rule)))).toMatchObject(rule);
});

it.each(['9007199254740993123', '"5"', '5', '""', 'null', '{"ids":[9007199254740993123]}'])(
  'a field set to %s keeps that value',
  (json) => {
    const values = toRuleValues({
      ...MODIFY,
      changes: [{ type: 'SET', field: 'id', value: parseJson(json) }],
    });
    const request = createRuleSchema.parse(toRuleRequest(values));
    expect(JSON.stringify(request.changes)).toBe(`[{"type":"SET","field":"id","value":${json}}]`);
  },
);

it('neither checks nor sends what the chosen action hides', () => {
  const values = toRuleValues(MODIFY);
  values.gate.timeoutAction = 'ESCALATE';
  values.changes = toRows([NEW_CHANGE, { ...NEW_CHANGE, type: 'SET', format: 'json', value: '{' }]);
  const pathsFor = (action: CreateRule['action']) =>
    checkRule({ ...values, action }).map(({ path }) => path);

  expect(pathsFor('MODIFY')).toEqual(['changes.1.value']);
  expect(pathsFor('ESCALATE')).toEqual(['gate.timeoutSeconds', 'gate.escalationGroupId']);
  expect(pathsFor('BLOCK')).toEqual([]);
  expect(toRuleRequest({ ...values, action: 'BLOCK' })).not.toHaveProperty('gate');
  expect(toRuleRequest({ ...values, action: 'BLOCK' })).not.toHaveProperty('changes');
});
