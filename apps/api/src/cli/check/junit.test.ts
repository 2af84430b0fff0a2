import type { CheckRunDetail } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { textOfPieces } from '../../../test/support/damage.ts';
import { junitOf } from './junit.ts';

interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

/** In document order. The parser throws at anything that is not well-formed XML 1.0. */
function elementsOf(xml: string): Element[] {
  const elements: Element[] = [];
  const open: Element[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ name, attributes, text: '' });
    elements.push(open.at(-1)!);
  });
  parser.on('text', (text) => {
    if (open.length > 0) open.at(-1)!.text += text;
  });
  parser.on('closetag', () => open.pop());
  // Through bytes, as it is saved.
  parser.write(Buffer.from(xml).toString()).close();
  return elements;
}

/** A run with a cell of each status, and this text wherever a user or a model has a say. */
function runWith(text: string): CheckRunDetail {
  const failures = [{ kind: 'MISSING', message: text, excerpt: text }];
  const cell = { scenario: text, target: text, source: 'none', toolset: text, durationMs: 1500 };
  return {
    suiteName: text,
    startedAt: '2027-01-01T00:00:00.000Z',
    endedAt: '2027-01-01T00:00:03.000Z',
    counts: { total: 4, passed: 1, failed: 1, errors: 1 },
    cells: [
      { ...cell, status: 'PASSED', failures: [], answer: text },
      { ...cell, status: 'FAILED', failures },
      { ...cell, status: 'ERROR', failures },
      { ...cell, status: 'CANCELLED', failures: [] },
    ],
  } as unknown as CheckRunDetail;
}

function expectedWith(text: string): object[] {
  const totals = { name: text, tests: '4', failures: '1', errors: '1', time: '3' };
  const name = `${text} (${text}, source: none, tools: ${text})`;
  const attributes = { name, classname: text, time: '1.5' };
  const testcase = { name: 'testcase', attributes };
  const reason = { attributes: { message: `${text} > ${text}` }, text: `${text} > ${text}` };
  return [
    { name: 'testsuites', attributes: totals },
    { name: 'testsuite', attributes: { ...totals, skipped: '1' } },
    testcase,
    { name: 'system-out', text },
    testcase,
    { name: 'failure', ...reason },
    testcase,
    { name: 'error', ...reason },
    testcase,
    { name: 'skipped' },
  ];
}

it('writes any text so that an XML parser reads back the same', async () => {
  const markup = ['</testcase>', '<![CDATA[', ']]>', '<!--', '<?xml', '&amp;', '&#60;', '&x;'];
  const text = textOfPieces([...markup, ...Array.from('<>&"\' \t\n\r\u0085\u2028é😀')]).filter(
    Boolean,
  );
  await fc.assert(
    fc.property(text, (given) => {
      expect(elementsOf(junitOf(runWith(given)))).toMatchObject(expectedWith(given));
    }),
  );
});

it('replaces what XML cannot hold', () => {
  expect(elementsOf(junitOf(runWith('a\0b\u001Bc\uD800d\uFFFF')))).toMatchObject(
    expectedWith('a\uFFFDb\uFFFDc\uFFFDd\uFFFD'),
  );
});
