import { parseJson, type JsonObject } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { grep } from '../functions/grep.ts';
import { inspectTemplate } from './inspect.ts';
import { printf, urlquery } from './printf.ts';
import { capBytes, renderTemplate, type Functions } from './render.ts';
import { textOf } from './values.ts';

const RUNS = { numRuns: 200 };
const { signal } = new AbortController();
const functions = {
  printf,
  urlquery,
  grep: (given) => grep(given, signal),
  '.mcpsmithy.Source': ([name]) => `source ${textOf(name)}`,
} as Functions;

async function render(text: string, values: JsonObject = {}): Promise<string> {
  return (await renderTemplate(text, { values, functions, maxBytes: 10_000, signal })).text;
}

function objectionsTo(text: string): string[] {
  return inspectTemplate(text, ['q']).objections.map(
    ({ isUnsupported, line, message }) => `${isUnsupported ? 'warn' : 'fault'} ${line}: ${message}`,
  );
}

describe('rendering', () => {
  const values = parseJson(
    '{"q":"a b&c","id":9007199254740993123,"list":[1,"x"],"api":{"host":"h"},"sly":"{{ .q }}"}',
  ) as JsonObject;

  it.each([
    ['<{{.q}}>', '<a b&c>'],
    ['{{ .id }} {{ .list }} {{ .api.host }} {{ .api }}', '9007199254740993123 [1 x] h map[host:h]'],
    ['[{{ .absent }}{{ .q.length }}{{ .constructor }}]', '[]'],
    ['{{ .sly }}', '{{ .q }}'],
    ['a \n{{- 1 -}}\t b {{-2}}', 'a1b -2'],
    ['a {{- /* }} */ -}} b{{/* c */}}', 'ab'],
    ['{{ "}}\\t\\u00e9\\x41\\101" }}{{ `\\d|)` }}{{ true }}{{ .5 }}', '}}\téAA\\d|)true0.5'],
    ['{{ .q | urlquery | printf "%s?q=%s" "/find" }}', '/find?q=a+b%26c'],
    [
      '{{ printf "%d%% %q %.1f" .id (urlquery "(é)") 2 }}',
      '9007199254740993123% "%28%C3%A9%29" 2.0',
    ],
    ['{{ .mcpsmithy.Source "docs" }}, {{ "x" | .mcpsmithy.Source }}', 'source docs, source x'],
  ])('gives %j its text', async (text, expected) => {
    expect(await render(text, values)).toBe(expected);
  });

  it('names the function that failed', async () => {
    await expect(render('{{ grep "(" 0 0 "" }}')).rejects.toThrow(/^grep: .*missing closing/);
    await expect(render('{{ printf "%s" }}')).rejects.toThrow('printf: the format has places');
  });

  it('gives back any text that is written as a literal', async () => {
    const text = fc.string({ unit: 'binary', maxLength: 30 });
    const property = fc.property(text, async (literal) => {
      expect(await render(`{{ (${JSON.stringify(literal)}) | printf "%s" }}`)).toBe(literal);
    });
    await fc.assert(property, RUNS);
  });

  it('cuts at the last whole character that fits', async () => {
    const property = fc.property(fc.string({ unit: 'binary' }), fc.nat(30), (whole, maxBytes) => {
      const { text, isCut } = capBytes(whole, maxBytes);
      expect(whole.startsWith(text) && text.isWellFormed()).toBe(true);
      expect(isCut).toBe(text !== whole);
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
      expect(Buffer.byteLength(text)).toBeGreaterThan(isCut ? maxBytes - 4 : -1);
    });
    await fc.assert(property, RUNS);
  });
});

describe('inspection', () => {
  it.each([
    ['a\n{{ if .q }}\n{{ .inner }}{{ end }}', ['warn 2: "if" is', 'warn 3: "end" is']],
    ['{{ $x := .q }}', ['warn 1: The variable $x is unsupported']],
    ['{{ len .q }}\n{{ .mcpsmithy.Owner }}', ['warn 1: The function len', 'warn 2: The field']],
    ['{{ printf "%5d" 0x1F }}', ['warn 1: A number written as 0x1F']],
    ['{{ printf "%5d" 1 }}', ["warn 1: printf's %5d"]],
    ['{{ .other }}\n{{ .q .q }}', ['fault 1: .other is neither', 'fault 2: Only a function']],
    ['{{ .q | grep "a" }}', ['fault 1: grep takes 4 arguments, not 2']],
    ['{{ (.q }}\n{{ }}\n{{ .q', ['fault 1: ( has no', 'fault 2: A value', 'fault 3: {{ has no']],
    ['{{ grep "\\d" 0 0 .q }}', ['fault 1: \\d is no escape']],
    [`{{ ${'('.repeat(5000)} }}`, ['fault 1: At most 32']],
  ])('objects to template %#', (text, starts) => {
    expect(objectionsTo(text)).toEqual(starts.map((start) => expect.stringContaining(start)));
  });

  it('finds a write at any depth', () => {
    expect(inspectTemplate('{{ printf "%s" (.q | http_put "u") }}', ['q']).writes).toBe(true);
    expect(inspectTemplate('http_put {{ http_get "http_post" }}', []).writes).toBe(false);
  });

  it('objects to any text or lets it run, and never throws', async () => {
    const piece = fc.constantFrom(
      ...'{{ {{ }} }} {{- -}} /* */ ( ) | . .q $ " ` \' \\ 1 -1 "s" urlquery if é'.split(' '),
      ' ',
      '\n',
    );
    const template = fc.array(piece, { maxLength: 8 }).map((pieces) => `{{${pieces.join(' ')}}}`);
    const property = fc.property(template, async (text) => {
      const { objections } = inspectTemplate(text, ['q']);
      for (const { line } of objections) expect(line).toBeLessThanOrEqual(text.split('\n').length);
      expect(objections[0]?.message ?? (await render(text))).toBeTypeOf('string');
    });
    await fc.assert(property, { numRuns: 1000 });
  });
});

describe('grep', () => {
  const log = 'a\nb\nERR 1\nc\nd\ne\nERR 2\nERR 3\r\nf\n';

  it.each([
    [0, 0, 'ERR 1\nERR 2\nERR 3'],
    [1, 1, 'b\nERR 1\nc\n--\ne\nERR 2\nERR 3\nf'],
    [3, 0, 'a\nb\nERR 1\nc\nd\ne\nERR 2\nERR 3'],
  ])('keeps %i lines before and %i after, each once', async (before, after, expected) => {
    expect(await grep(['(?i)^err \\d$', before, after, log], signal)).toBe(expected);
  });

  it('ends on a pattern that would backtrack, and refuses more work than its bound', async () => {
    expect(await grep(['(a+)+$', 0, 0, `${'a'.repeat(200)}!`], signal)).toBe('');
    await expect(grep(['a{1000}', 0, 0, 'b'.repeat(30_000)], signal)).rejects.toThrow('too long');
  });
});
