import { setTimeout as delay } from 'node:timers/promises';
import type { Client } from '../support/client.ts';
import { startEmbeddingServer } from '../support/embeddings.ts';
import { Given } from '../support/given.ts';
import { sendJson, type Handler } from '../support/loopback.ts';
import {
  startScriptedModel,
  type ModelReply,
  type ModelRequest,
} from '../support/scripted-model.ts';
import { startToolServer } from '../support/tool-server.ts';
import type { Dice } from './dice.ts';
import type { Journal, Visit } from './journal.ts';

/** What every call asks for. A reviewer may lower it. */
export const PROPOSED_AMOUNT = 100;

/** The model, the tools and the embedding provider. They are slow enough to be caught in mid-request. */
export class StandIns {
  private readonly journal: Journal;
  private readonly dice: Dice;
  private ambush: (() => Promise<void>) | undefined;

  constructor(journal: Journal, dice: Dice) {
    this.journal = journal;
    this.dice = dice;
  }

  async start(admin: Client, resources: AsyncDisposableStack) {
    const models = resources.use(await startScriptedModel());
    const tools = resources.use(await startToolServer());
    const embeddings = resources.use(await startEmbeddingServer());
    embeddings.intercept = ([text = '']) =>
      this.linger(this.note({ ticket: /upload-\S+/.exec(text)?.[0] ?? '', service: 'embeddings' }));
    return { given: new Given(admin, models, tools), embedding: await embeddings.settings(admin) };
  }

  /** A message is a ticket and then the tools to call, one after the other. */
  readonly script = ({ messages }: ModelRequest): ModelReply => {
    const [ticket = '', ...tools] = messages
      .find(({ role }) => role === 'user')!
      .content!.split(' ');
    const name = tools[messages.filter(({ role }) => role === 'tool').length];
    const visit = this.note({ ticket, service: 'model' });
    return {
      text: name ? 'One moment.' : 'Done.',
      calls: name ? [{ name, arguments: { ticket, amount: PROPOSED_AMOUNT } }] : [],
      holdUntil: this.linger(visit),
      onDisconnect: () => (visit.wasCut = true),
    };
  };

  tool(service: string): Handler {
    return async ({ body, headers }, response) => {
      const { ticket, amount } = JSON.parse(body);
      const idempotencyKey = headers['idempotency-key']?.toString();
      const visit = this.note({ ticket, service, amount, idempotencyKey });
      response.once('close', () => (visit.wasCut = !response.writableEnded));
      if (service === 'charge') await this.ambush?.();
      await this.linger(visit);
      sendJson(response, { ticket });
    };
  }

  /** Runs `strike` when the next charge has arrived, and holds back its answer until then. */
  duringNextCharge(strike: () => Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.ambush = () => {
        this.ambush = undefined;
        return strike().then(resolve, reject);
      };
    });
  }

  private note(facts: Omit<Visit, 'at' | 'wasCut'>): Visit {
    const visit = { ...facts, at: Date.now(), wasCut: false };
    this.journal.visits.push(visit);
    return visit;
  }

  private linger({ ticket, service }: Visit): Promise<void> {
    return delay(this.dice.for(`${ticket} ${service}`).between(20, 1200));
  }
}
