import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { docxOf, pdfOf, zipOf } from '../../../test/support/documents.ts';
import { outline, read, readText } from '../../../test/support/extraction.ts';
import { UnreadableFileError } from './index.ts';

const bytesOf = (text: string) => Buffer.from(text, 'latin1');
const oldOffice = (stream: string) =>
  Buffer.concat([bytesOf('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), Buffer.from(stream, 'utf16le')]);

describe('the format', () => {
  it.each([
    ['REPORT.PDF', 'PDF', pdfOf(['Words'])],
    ['report.txt', 'PDF', pdfOf(['Words'])],
    ['letter.doc', 'DOCX', docxOf(['Words'])],
    ['letter', 'DOCX', docxOf(['Words'])],
    ['page.HTM', 'HTML', '<p>Words'],
    ['page', 'HTML', '<!DOCTYPE html><p>Words'],
    ['notes.markdown', 'MARKDOWN', '*Words*'],
    ['données.tsv', 'CSV', 'a\tb\n1\t2'],
    ['log.ndjson', 'JSONL', '{"a":1}'],
    ['log.json', 'JSONL', '{"a":1}\n{"a":2}'],
    ['export', 'JSON', '{"a":1}'],
    ['template', 'TXT', '{"a": <name>}'],
    ['about-pdf.txt', 'TXT', 'A PDF starts with %PDF-1.7.'],
    ['https://example.org/a.csv?v=1.2', 'CSV', 'a,b\n1,2'],
  ])('of %s is %s', async (name, format, data) => {
    expect((await read(name, data)).format).toBe(format);
  });

  it('follows the media type of a fetched page', async () => {
    const page = await read('README.md', '<p>Words', { mediaType: 'text/html; charset=utf-8' });
    expect(page.format).toBe('HTML');
  });
});

it.each([
  ['empty.pdf', '', /empty/],
  ['blank.txt', ' \r\n\t', /no text/],
  ['nothing.json', '[]', /no text/],
  ['old.docx', oldOffice('WordDocument'), /\.doc\).*Save it as DOCX/],
  ['locked.docx', oldOffice('EncryptedPackage'), /password/],
  ['book.csv', zipOf({ 'xl/workbook.xml': '<a/>' }), /Excel.*CSV/],
  ['talk.pptx', zipOf({ 'ppt/presentation.xml': '<a/>' }), /PowerPoint.*PDF/],
  ['files.docx', zipOf({ 'a.txt': 'a' }), /archive.*Unpack/],
  ['notes.txt', gzipSync('notes'), /archive/],
  ['photo.pdf', bytesOf('\x89PNG\r\n\x1a\n'), /image.*OCR/],
  ['letter.txt', '{\\rtf1 Words}', /RTF/],
  ['noise.txt', Buffer.concat([Buffer.from('noise'), randomBytes(4000)]), /binary data/],
  ['cut.pdf', pdfOf(['Words']).subarray(0, 100), /damaged/],
  ['cut.docx', docxOf(['Words']).subarray(0, 400), /damaged/],
  ['text.pdf', 'Not found', /not a valid PDF/],
])('refuses %s with the cause', async (name, data, cause) => {
  await expect(read(name, data)).rejects.toThrow(UnreadableFileError);
  await expect(read(name, data)).rejects.toThrow(cause);
});

it.each([
  ['a.txt', 'word '.repeat(30)],
  ['a.csv', `${'long header '.repeat(3)},b\n${'1,2\n'.repeat(5)}`],
  ['a.json', JSON.stringify({ a: 'word '.repeat(30) })],
  ['a.pdf', pdfOf(['word '.repeat(30)])],
])('refuses %s when it gives too much text', async (name, data) => {
  await expect(read(name, data, { characters: 100 })).rejects.toThrow('limit of 100 characters');
});

it('keeps plain text as it is, in paragraphs', async () => {
  const text = '# Not a *heading*\r\nsame block\r\n \r\n  indented\rlast\n';
  expect(await outline('a.txt', text)).toEqual([
    '# Not a *heading*\nsame block',
    '  indented\nlast',
  ]);
});

it('gives only text that Postgres can store, in composed form', async () => {
  const json = String.raw`["a\u0000b \ud800 e\u0301 \u001b[31mred\u001b[0m"]`;
  expect(await readText('a.json', json)).toBe('ab \ufffd é red');
});
