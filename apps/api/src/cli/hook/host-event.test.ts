import { Readable } from 'node:stream';
import { isJsonObject } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CUTS, cutUp, damaged, spoiled } from '../../../test/support/damage.ts';
import { readEvent, toolCallOf } from './host-event.ts';

const EVENT = {
  hook_event_name: 'PreToolUse',
  session_id: 'session',
  tool_use_id: 'call',
  tool_name: 'Write',
  tool_input: { path: 'notes.md' },
  agent_type: 'writer',
};

const callIn = async (chunks: Buffer[]) => toolCallOf(await readEvent(Readable.from(chunks)));

it("hands on a tool's input exactly, wherever standard input is cut", async () => {
  const id = fc.bigInt({ min: 0n, max: 10n ** 20n });
  await fc.assert(
    fc.property(fc.string({ unit: 'binary' }), id, CUTS, async (text, number, cuts) => {
      const input = `{"text":${JSON.stringify(text)},"id":${number}}`;
      const event = JSON.stringify({ ...EVENT, tool_input: 'INPUT' }).replace(
        '"INPUT"',
        () => input,
      );

      expect(JSON.stringify((await callIn(cutUp(event, cuts))).input)).toBe(input);
    }),
  );
});

it('gives a whole call, or says what is wrong with the event', async () => {
  const changed = spoiled(EVENT).map((event) => Buffer.from(JSON.stringify(event)));
  await fc.assert(
    fc.property(fc.oneof(changed, damaged(JSON.stringify(EVENT))), async (bytes) => {
      const outcome = await callIn([bytes]).then(
        ({ sessionId, callId, tool, input }) =>
          sessionId && callId && tool && isJsonObject(input) ? 'A whole call' : 'A partial call',
        (error: Error) => error.message,
      );

      expect(outcome).toMatch(/^(A whole call|Standard input is not|The event)/);
    }),
  );
});
