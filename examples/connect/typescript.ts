// Reads SIGNALBOX_URL and SIGNALBOX_AGENT_KEY. Run it with: node typescript.ts
import { BlockedError, Signalbox } from '@signalbox/sdk';

const signalbox = new Signalbox();

// Each call is checked first. It waits if a reviewer must approve, and runs with any edits.
const refund = signalbox.tool(
  ({ order, amount }: { order: string; amount: number }) => `Refunded ${amount} for ${order}.`,
  { name: 'refund' },
);

// Each call is one session. Hand signalbox.signal to slow work, and terminating the session ends it.
const support = signalbox.agent(
  async (request: string) => {
    signalbox.recordMessage(request);
    try {
      return await refund({ order: 'A-1042', amount: 250 });
    } catch (error) {
      if (error instanceof BlockedError) return error.message;
      throw error;
    }
  },
  { name: 'support' },
);

console.log(await support('Please refund order A-1042.'));
