import { expect, onTestFinished } from 'vitest';
import { Signalbox, type SignalboxOptions } from '../../../../packages/sdk/src/index.ts';
import type { Client } from '../support/client.ts';
import { unique } from '../support/given.ts';
import { eventsOf } from '../support/signalbox.ts';

/** A new outside agent with the SDK's client, and what an administrator can do to it. */
export async function outsideAgent(admin: Client, options: SignalboxOptions = {}) {
  const id = unique('outside');
  await admin.make('/agents', { id, name: id, kind: 'EXTERNAL' });
  const { key } = await admin.make('/api-keys', { name: id, agentId: id });
  const warnings: string[] = [];
  const signalbox = new Signalbox({
    url: admin.baseUrl,
    key,
    timeoutMs: 30_000,
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  onTestFinished(() => signalbox.close());

  const pending = () => admin.readAll(`/approvals?agentId=${id}`);
  return {
    id,
    key: key as string,
    signalbox,
    warnings,
    pending,

    /** A rule for every call of this agent. */
    rule: (fields: object) =>
      admin.make('/rules', {
        name: unique('rule'),
        tools: ['*'],
        when: `agent.id == "${id}"`,
        ...fields,
      }),

    /** The agent's one pending approval, as soon as there is one. */
    held: async () => {
      await expect.poll(pending).toHaveLength(1);
      return (await pending())[0];
    },

    /** The agent's only session, with all that the client has recorded so far. */
    async session() {
      await signalbox.flush();
      const sessions = await admin.readAll(`/sessions?agentId=${id}`);
      expect(sessions).toHaveLength(1);
      return admin.read(`/sessions/${encodeURIComponent(sessions[0].id)}`);
    },

    async events(type?: string) {
      return eventsOf(admin, (await this.session()).id, type);
    },
  };
}

export function aborted(signal: AbortSignal): Promise<never> {
  return new Promise((_resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}
