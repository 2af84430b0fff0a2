import { describeCell, type CheckCell, type CheckRunDetail } from '@signalbox/contracts';
import { reasonsOf } from './report.ts';

type Attributes = Record<string, string | number>;

/** What XML 1.0 cannot hold even as a reference. */
const ILLEGAL = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** A test case for each cell. */
export function junitOf(run: CheckRunDetail): string {
  const { suiteName: name, counts, cells, startedAt, endedAt } = run;
  const time = (Date.parse(endedAt ?? startedAt) - Date.parse(startedAt)) / 1000;
  const totals = {
    name,
    tests: counts.total,
    failures: counts.failed,
    errors: counts.errors,
    time,
  };
  const skipped = cells.filter(({ status }) => status === 'CANCELLED').length;

  const cases = cells.map((cell) => `    ${caseOf(name, cell)}\n`).join('');
  const timestamp = startedAt.slice(0, 'YYYY-MM-DDTHH:MM:SS'.length);
  const suite = element('testsuite', { ...totals, skipped, timestamp }, `\n${cases}  `);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totals, `\n  ${suite}\n`)}\n`;
}

function caseOf(classname: string, cell: CheckCell): string {
  const attributes = { name: describeCell(cell), classname, time: (cell.durationMs ?? 0) / 1000 };
  const output = cell.answer ? element('system-out', {}, escapeXml(cell.answer)) : '';
  return element('testcase', attributes, outcomeOf(cell) + output);
}

function outcomeOf(cell: CheckCell): string {
  if (cell.status === 'PASSED') return '';
  if (cell.status === 'CANCELLED')
    return element('skipped', { message: 'The run was cancelled.' }, '');
  const reasons = reasonsOf(cell);
  const attributes = { message: reasons[0] ?? '', type: cell.failures[0]?.kind ?? cell.status };
  const tag = cell.status === 'FAILED' ? 'failure' : 'error';
  return element(tag, attributes, reasons.map((reason) => escapeXml(reason)).join('\n'));
}

function element(tag: string, attributes: Attributes, markup: string): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeXml(String(value))}"`,
  );
  return `<${tag}${written.join('')}>${markup}</${tag}>`;
}

/** A parser would turn a bare line break in an attribute into a space. */
function escapeXml(text: string): string {
  return text
    .replaceAll(ILLEGAL, '\uFFFD')
    .replaceAll(/[&<>"\t\n\r]/g, (character) => `&#${character.codePointAt(0)};`);
}
