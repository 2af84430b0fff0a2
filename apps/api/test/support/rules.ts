import { onTestFinished } from 'vitest';
import type { Client } from './client.ts';
import { unique } from './given.ts';

/** A rule that lasts as long as the test. It is for every tool unless `tools` is given. */
export async function givenRule(admin: Client, action: string, fields: object = {}): Promise<any> {
  const rule = await admin.make('/rules', {
    name: unique('rule'),
    tools: ['*'],
    action,
    ...fields,
  });
  onTestFinished(async () => {
    await admin.delete(`/rules/${rule.id}`);
  });
  return rule;
}
