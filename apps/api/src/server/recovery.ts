import { SetupService } from '../access/index.ts';
import type { Config } from '../platform/index.ts';
import { setupLink, urlOf } from './listen.ts';
import { withoutServing } from './without-serving.ts';

/** A one-time link that makes its holder an administrator. Access to the database is the proof. */
export async function issueRecoveryLink(config: Config): Promise<string> {
  const token = await withoutServing(config, (app) => app.get(SetupService).issueRecoveryToken());
  return setupLink(config.publicUrl ?? urlOf(config.host, config.port), token);
}
