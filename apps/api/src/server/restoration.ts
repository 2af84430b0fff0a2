import { restore, type Restored } from '../backup/index.ts';
import { Audit, Database, SYSTEM, type Config } from '../platform/index.ts';
import { withoutServing } from './without-serving.ts';

/** Restores a backup, and says so in the audit log, since what came after it is gone. */
export async function restoreInstall(config: Config, path: string): Promise<Restored> {
  const restored = await restore(config, path);
  const { header, lostCheckpoint } = restored;
  const subject = { id: 'backup', name: `Backup of ${header.createdAt}` };

  await withoutServing(config, (app) =>
    app.get(Database).transact(SYSTEM, (ctx) => {
      app.get(Audit).record(ctx, 'backup.restored', subject, {
        release: header.release,
        lostCheckpoint,
      });
      return Promise.resolve();
    }),
  );
  return restored;
}
