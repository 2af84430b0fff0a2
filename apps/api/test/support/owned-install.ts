import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { createInstall, runSql, type Install } from './install.ts';

export interface OwnedInstall extends Install {
  /** Its database as a superuser sees it, on Postgres. */
  superuserUrl: string | undefined;
}

/** An install without tables. On Postgres its user owns the database, and is no superuser. */
export async function createOwnedInstall(
  settings: Record<string, string> = {},
  postgresUrl = inject('postgresUrl'),
): Promise<OwnedInstall> {
  if (postgresUrl === null) {
    return { ...(await createInstall(null, settings)), superuserUrl: undefined };
  }

  await using resources = new AsyncDisposableStack();
  const role = `owner_${randomUUID().replaceAll('-', '')}`;
  await runSql(postgresUrl, `CREATE ROLE ${role} LOGIN PASSWORD '${role}'`);
  resources.defer(async () => {
    await runSql(postgresUrl, `DROP ROLE ${role}`);
  });
  const { dataDir, env } = resources.use(await createInstall(postgresUrl, settings));
  const superuserUrl = env.DATABASE_URL!;
  const url = Object.assign(new URL(superuserUrl), { username: role, password: role });
  await runSql(
    superuserUrl,
    `ALTER DATABASE ${url.pathname.slice(1)} OWNER TO ${role}; CREATE EXTENSION vector`,
  );

  const kept = resources.move();
  return {
    dataDir,
    env: { ...env, DATABASE_URL: url.href },
    superuserUrl,
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
