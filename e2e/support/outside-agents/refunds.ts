// Makes one refund, and then works until it is stopped. It prints what happens to it.
import { setTimeout } from 'node:timers/promises';
import { Signalbox } from '../../../packages/sdk/src/index.ts';

const HOUR = 3_600_000;
const signalbox = new Signalbox();

const refund = signalbox.tool(
  ({ order, amount }: { order: string; amount: number }) => {
    console.log(`refunded ${amount} for ${order}`);
    return 'Done';
  },
  { name: 'refund' },
);

await signalbox.agent(
  async () => {
    signalbox.recordMessage('Please refund order A-1042.');
    await refund({ order: 'A-1042', amount: 900 });
    try {
      await setTimeout(HOUR, null, { signal: signalbox.signal });
    } catch (error) {
      console.log(`interrupted by ${(error as Error).name}`);
    }
  },
  { name: 'support' },
)();
