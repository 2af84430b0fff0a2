import { expect, it } from 'vitest';
import { nestingFault } from './nesting.ts';

function faultOf(teams: Record<string, string[]>, id: string): string | undefined {
  return nestingFault(new Map(Object.entries(teams)), id);
}

it('lets two teams share a member, three levels deep', () => {
  expect(faultOf({ a: ['b', 'c', 'd'], b: ['c'], c: ['d'] }, 'b')).toBeUndefined();
});

it('names a circle of any length', () => {
  expect(faultOf({ a: ['a'] }, 'a')).toContain('own member: a → a');
  expect(faultOf({ a: ['b'], b: ['c'], c: ['d'], d: ['x', 'a'] }, 'd')).toContain(
    'own member: d → a → b → c → d',
  );
});

it.each(['a', 'b', 'c', 'd'])('counts the teams above and below %s', (id) => {
  const teams = { a: ['x', 'b'], b: ['c'], c: ['d', 'x'], d: ['e'] };
  expect(faultOf(teams, id)).toContain('goes further: a → b → c → d → e');
});
