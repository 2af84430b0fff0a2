import { expect, it } from 'vitest';
import { duplicatesAmong, gistOf } from './gist.ts';

it.each([
  ['I prefer dark mode', '  i prefer  the Dark Mode. '],
  ['I prefer tea over coffee', 'The user prefers tea over coffee.'],
  ['I write JavaScript', 'i write javascript'],
  ['I don’t eat meat', 'User does not eat meat'],
  ["I'm left-handed!", 'The user is left-handed'],
  ['I never fly at night', 'The user never flies at night'],
  ['I moved in 2020', 'The user moved in 2020'],
  ['My desk is on floor 3', "The user's desk is on floor 3"],
])('takes %j and %j for one fact', (one, other) => {
  expect(gistOf(one)).toBe(gistOf(other));
});

it.each([
  ['My desk is on floor 3', 'My desk is on floor 4'],
  ['My office is in Linz', 'My office is in Lienz'],
  ['I eat meat', "I don't eat meat"],
  ['I prefer tea over coffee', 'I prefer coffee over tea'],
  ['I live in Oslo', 'I lived in Oslo'],
  ['I write C', 'I write C++'],
  ['Keep it at 5 degrees', 'Keep it at -5 degrees'],
  ['The dose is 1.5 mg', 'The dose is 15 mg'],
  ['The cap is $50', 'The cap is €50'],
  ['The door code is aB3', 'The door code is Ab3'],
  ['I take vitamin A', 'I take vitamin'],
  ['I have a cat', 'I have cats'],
  ['我喜欢茶', '我不喜欢茶'],
])('tells %j from %j', (one, other) => {
  expect(gistOf(one)).not.toBe(gistOf(other));
});

it('drops a duplicate only for one that needs no other label', () => {
  const duplicates = duplicatesAmong([
    { id: 'both', gist: 'a', labels: ['hr', 'legal'] },
    { id: 'hr', gist: 'a', labels: ['hr'] },
    { id: 'legal', gist: 'a', labels: ['legal'] },
    { id: 'first', gist: 'b', labels: [] },
    { id: 'second', gist: 'b', labels: [] },
  ]);
  expect(duplicates.toSorted()).toEqual(['both', 'second']);
});
