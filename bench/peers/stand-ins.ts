import { EventEmitter, once } from 'node:events';
import { sendJson, type Handler } from '../../apps/api/test/support/loopback.ts';
import type { ModelReply, ModelRequest } from '../../apps/api/test/support/scripted-model.ts';

/** How a finished run's last message begins. */
export const ANSWER = 'Refunded with';

/**
 * What the model and the tool do for every contender. The answer quotes a receipt that only the
 * tool knows, so a run cannot end well without calling it.
 */
export class StandIns {
  private readonly receipts = new Map<string, number>();
  private readonly calls = new EventEmitter();
  private issued = 0;

  readonly model = ({ messages, body }: ModelRequest): ModelReply => {
    const last = JSON.stringify(messages.at(-1));
    const receipt = /receipt-\d+/.exec(last)?.[0];
    if (receipt) return { text: `${ANSWER} ${receipt}.` };

    const { tools } = JSON.parse(body) as { tools: [{ function: { name: string } }] };
    return {
      calls: [{ name: tools[0].function.name, arguments: { order: /order-\d+/.exec(last)?.[0] } }],
    };
  };

  readonly tool: Handler = ({ body }, response) => {
    const { order } = JSON.parse(body) as { order: string };
    this.calls.emit(order, performance.now());
    // A second call gets no receipt that its run could be credited with.
    this.receipts.set(order, this.receipts.has(order) ? Number.NaN : ++this.issued);
    sendJson(response, { receipt: `receipt-${this.issued}` });
  };

  wasRefunded(order: string): boolean {
    return this.receipts.has(order);
  }

  /** When the tool has the request for this order. */
  async timeOfCall(order: string): Promise<number> {
    const [time] = (await once(this.calls, order)) as [number];
    return time;
  }

  expectedAnswer(order: string): string {
    return `${ANSWER} receipt-${this.receipts.get(order)}.`;
  }
}
