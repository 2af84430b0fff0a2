import type { Json } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { cutLists } from './cut-lists.ts';

const cutTo2 = (output: Json) =>
  cutLists({ status: 'SUCCESS', output, error: null, latencyMs: 1 }, 2);
const text = (content: string) => ({ type: 'text', text: content });

it('cuts the lists of an answer but not those inside their items, and names them', () => {
  const { output, notice } = cutTo2({ page: { rows: [[1, 2, 3], [4], [5]] }, tags: ['a', 'b'] });

  expect(output).toEqual({ page: { rows: [[1, 2, 3], [4]] }, tags: ['a', 'b'] });
  expect(notice).toMatch(/first 2 items of a list: page\.rows had 3\.$/);
});

it('says nothing of an answer that fits', () => {
  expect(cutTo2([1, 2])).not.toHaveProperty('notice');
});

it("cuts an MCP server's data, also as text with exact numbers, and keeps its blocks", () => {
  const { output } = cutTo2({
    content: [text('Found:'), text('[9223372036854775807, 2, 3]'), text('{ "done": true }')],
    structuredContent: { ids: [1, 2, 3] },
  });

  expect(output).toEqual({
    content: [text('Found:'), text('[9223372036854775807,2]'), text('{ "done": true }')],
    structuredContent: { ids: [1, 2] },
  });
});
