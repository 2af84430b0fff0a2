import type { JsonObject } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { describeDetails } from './describe-details.ts';
import { readableDetails } from './describe-event.ts';

const NAMES = new Map([
  ['support', 'Support agent'],
  ['c1', 'Policies'],
]);

it.each<[string, JsonObject, string]>([
  ['collection.assigned', { agentId: 'support' }, 'agent: Support agent'],
  ['collection.unassigned', { agentId: 'deleted' }, 'agentId: deleted'],
  ['document.updated', { labels: { from: [], to: ['hr', 'legal'] } }, 'labels: none → hr + legal'],
  [
    'document.created',
    { name: 'Subject', collectionId: 'c1', refreshHours: null, labels: ['hr'] },
    'labels: hr',
  ],
  [
    'knowledge.searched_as',
    { agentId: null, collectionId: 'c1', labels: [] },
    'labels: none, collection: Policies',
  ],
  ['user.updated', { slackId: null, labels: ['hr'] }, 'slackId: null, labels: hr'],
  [
    'budget.created',
    { name: 'Subject', description: '', tools: [], limitUsd: 50, limitTokens: null },
    'limitUsd: 50',
  ],
  ['group.updated', { name: { from: 'Old', to: 'Subject' } }, 'name: Old → Subject'],
  [
    'rule.created',
    {
      name: 'Subject',
      tools: ['a', 'b*'],
      when: null,
      action: 'MODIFY',
      gate: null,
      changes: [{ type: 'CAP', field: 'amount', max: 5 }],
      enabled: true,
    },
    'state: on, action: Modify, tools: a + b*, changes: Cap amount at 5',
  ],
  [
    'rule.updated',
    {
      when: { from: null, to: 'input.urgent' },
      gate: { from: { name: 'Wires', priority: 'LOW' }, to: { name: 'Wires', priority: 'HIGH' } },
      version: { from: 1, to: 2 },
    },
    'version: 1 → 2, condition: always → input.urgent, approval: {"priority":"LOW"} → {"priority":"HIGH"}',
  ],
  [
    'manifest.revoked',
    { hash: 'ab', version: 2, note: 'Too wide' },
    'version: 2, note: Too wide, hash: ab',
  ],
])('reads the details of %s', (type, details, line) => {
  const event = { type, data: { id: 'x', name: 'Subject', details } };
  expect(describeDetails(readableDetails(event, NAMES))).toBe(line);
});
