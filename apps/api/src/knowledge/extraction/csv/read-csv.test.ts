import { expect, it } from 'vitest';
import { outline } from '../../../../test/support/extraction.ts';

const csv = (...lines: string[]) => outline('table.csv', lines.join('\r\n'));

it.each([
  ['commas', 'name,price', 'Tea,"1,5"', '"Milk",2'],
  ['semicolons', 'name;price', 'Tea;1,5', 'Milk;2'],
  ['tabs', 'name\tprice', 'Tea\t1,5', 'Milk\t2'],
  ['pipes and spaces', 'name | price', 'Tea | "1,5"', 'Milk | 2'],
  ['a declared separator', 'sep=:', 'name:price', 'Tea:1,5', 'Milk:2'],
  ['empty rows and columns', ';;;', ';name;price;', ';Tea;1,5;', '', ';Milk;2;'],
  ['a repeated header', 'name;price', 'Tea;1,5', 'name;price', 'Milk;2'],
  ['a code fence', '```csv', 'name;price', 'Tea;1,5', 'Milk;2', '```'],
])('reads a table with %s', async (_, ...lines) => {
  expect(await csv(...lines)).toEqual(['> name: Tea\nprice: 1,5', '> name: Milk\nprice: 2']);
});

it('keeps titles and notes as text', async () => {
  expect(
    await csv('Sales, north', 'Made;today', '', 'a;b;c', '1;2;3', '4;5;6', 'Estimates;;'),
  ).toEqual([
    'Sales, north',
    'Made | today',
    '> a: 1\nb: 2\nc: 3',
    '> a: 4\nb: 5\nc: 6',
    'Estimates',
  ]);
});

it('loses nothing of ragged rows', async () => {
  expect(await csv('a,b,c', '1,2', '1,2,3,4', '1,,3')).toEqual([
    '> a: 1\nb: 2',
    '> a: 1\nb: 2\nc: 3\n4',
    '> a: 1\nc: 3',
  ]);
});

it('finds the header above one row that is too long', async () => {
  expect(await csv('name,city', 'Ann,Leeds,extra', 'Bob,York')).toEqual([
    '> name: Ann\ncity: Leeds\nextra',
    '> name: Bob\ncity: York',
  ]);
});

it('keeps a stray quote within its cell', async () => {
  expect(await csv('a,b', '5" nail,x', '"open,y', '"two', 'lines","say ""hi"""')).toEqual([
    '> a: 5" nail\nb: x',
    '> a: "open\nb: y',
    '> a: two\nlines\nb: say "hi"',
  ]);
});

it('does not take values for a header, or prose for columns', async () => {
  expect(await csv('1,Ann', '2,Bob')).toEqual(['> 1 | Ann', '> 2 | Bob']);
  expect(await csv('name', 'Lee, Ann', 'Ray, Bob')).toEqual([
    '> name: Lee, Ann',
    '> name: Ray, Bob',
  ]);
});
