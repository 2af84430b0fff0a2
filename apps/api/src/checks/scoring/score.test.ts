import { randomUUID } from 'node:crypto';
import { parseJson, scenarioSchema } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { patternFault } from './matching.ts';
import { score, type Observed } from './score.ts';

const [collectionId, sourceId] = [randomUUID(), randomUUID()];
const SOURCES = [
  { name: 'all', collectionId, sourceId: null },
  { name: 'site', collectionId, sourceId },
];

function scored(fields: object, answer: string, others: Partial<Observed> = {}) {
  const scenario = scenarioSchema.parse({ name: 'Scenario', prompt: 'Ask', ...fields });
  return score(scenario, SOURCES, { answer, origins: [], calls: [], ...others });
}

describe('a score', () => {
  it('is the share of checks that hold, with a reason for each that does not', () => {
    const fields = {
      expected: ["it's  OPEN", 'at ten'],
      expectedAnyOf: [['Monday', 'Tuesday']],
      excluded: ['closed'],
    };
    expect(scored(fields, 'It’s\nopen on Tuesday at ten.')).toMatchObject({
      status: 'PASSED',
      score: 100,
    });
    expect(scored(fields, "It's open, then closed.")).toMatchObject({
      status: 'FAILED',
      score: 25,
      failures: [
        { message: 'The answer lacks "at ten".' },
        { message: 'The answer has none of "Monday", "Tuesday".' },
        { kind: 'EXCLUDED_PHRASE', excerpt: "It's open, then closed." },
      ],
    });
  });

  it.each([
    [{ phrase: 'old gate' }, 'Use the OLD gate', 'Use the new gate'],
    [{ allOf: ['old', 'gate'] }, 'Use the gate, the old one', 'Use the old door'],
    [{ allOf: ['old'], anyOf: ['gate', 'door'] }, 'Use the old door', 'Use the old lift'],
    [{ pattern: String.raw`\bgate\s+\d` }, 'Use gate 4', 'Use Gate 4'],
    [{ pattern: '^gate.4', flags: 'ims' }, 'Use\nGate\n4', 'Use Gate 4'],
  ])('is 0 once the trap %j fires, whatever else holds', (trap, stale, fresh) => {
    const fields = { expected: ['use'], traps: [{ ...trap, reason: 'It moved' }] };
    expect(scored(fields, fresh).status).toBe('PASSED');
    expect(scored(fields, stale)).toMatchObject({
      status: 'FAILED',
      score: 0,
      failures: [{ kind: 'TRAP', message: 'A trap fired: It moved' }],
    });
  });

  it('is no pass for an empty answer', () => {
    expect(scored({ excluded: ['closed'] }, ' ').status).toBe('ERROR');
  });

  it("counts a source's passage for its collection, but not the other way round", () => {
    const from = (id: string | null) =>
      scored({ requiredSources: ['all', 'site'] }, 'Yes', {
        origins: [{ collectionId, sourceId: id }],
      });
    expect(from(sourceId).status).toBe('PASSED');
    expect(from(null).failures).toMatchObject([{ message: expect.stringContaining('"site"') }]);
  });

  it('compares the expected arguments exactly, and lets others be', () => {
    const expectedTool = { name: 'refund', arguments: parseJson('{"id":1234567890123456789}') };
    const reasons = (tool: string, json: string) =>
      scored({ expectedTool }, '', { calls: [{ tool, arguments: parseJson(json) }] }).failures.map(
        ({ message }) => message,
      );
    expect(reasons('refund', '{"note":"x","id":1234567890123456789}')).toEqual([]);
    expect(reasons('refund', '{"id":1234567890123456788}')).toEqual([
      'The agent chose "refund", but with another value for "id".',
    ]);
    expect(reasons('cancel', '{}')).toEqual(['The agent chose "cancel" instead of "refund".']);
  });

  it('takes any phrase literally', async () => {
    const unit = fc.constantFrom(...String.raw`a.*+?^$|\/()[]{}-`.split(''));
    const text = fc.string({ unit, minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.property(text, text, text, (phrase, before, after) => {
        const passes = (answer: string) =>
          scored({ expected: [phrase] }, answer).status === 'PASSED';
        expect(passes(before + phrase + after)).toBe(true);
        expect(passes(before + after)).toBe((before + after).includes(phrase));
      }),
    );
  });
});

it('refuses a pattern that RE2 lacks, or that would always fire', () => {
  expect(patternFault('old(?! gate)')).toContain('RE2 cannot run');
  expect(patternFault('old|')).toContain('empty answer');
  expect(patternFault(String.raw`old[^.\n]{0,80}?gate`, 'i')).toBeUndefined();
});
