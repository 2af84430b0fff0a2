import type { TokenDelta } from '@signalbox/contracts';
import { expect, it } from 'vitest';
import { applyToken, type Draft } from './draft.ts';

function assemble(...pieces: Partial<TokenDelta>[]) {
  return pieces.reduce<Draft | null>(
    (draft, piece) =>
      applyToken(draft, {
        runId: 'run',
        draftId: 'first',
        kind: 'text',
        offset: 0,
        text: '',
        ...piece,
      }),
    null,
  );
}

it('joins text and thinking separately', () => {
  const draft = assemble(
    { kind: 'thinking', text: 'Look it up' },
    { text: 'Your ' },
    { offset: 5, text: 'order' },
  );
  expect(draft).toEqual({ id: 'first', text: 'Your order', thinking: 'Look it up' });
});

it('repeats nothing when a new connection sends the draft again', () => {
  expect(assemble({ text: 'Your or' }, { text: 'Your' })?.text).toBe('Your or');
  expect(assemble({ text: 'Your or' }, { text: 'Your order is' })?.text).toBe('Your order is');
});

it('starts afresh with the next model call', () => {
  const draft = assemble({ kind: 'thinking', text: 'Hm' }, { draftId: 'second', text: 'Done' });
  expect(draft).toEqual({ id: 'second', text: 'Done', thinking: '' });
});

it('does not join across a gap', () => {
  expect(assemble({ text: 'Do' }, { offset: 7, text: 'pay' })?.text).toBe('Do');
});
