import { afterAll, expect, inject } from 'vitest';
import { Clock, Database, readConfig, SYSTEM } from '../../src/platform/index.ts';
import { startServer, type ServerOptions } from '../../src/server/index.ts';
import { Client } from './client.ts';
import { Given } from './given.ts';
import { ADMIN_KEY } from './install.ts';
import { startScriptedModel } from './scripted-model.ts';
import { createTestInstall } from './test-install.ts';
import { startToolServer } from './tool-server.ts';

export const onPostgres = inject('postgresUrl') !== null;

/** The real time, plus however far a test has moved it on. */
export class TestClock extends Clock {
  private offsetMs = 0;

  override now(): Date {
    return new Date(Date.now() + this.offsetMs);
  }

  advance(ms: number): void {
    this.offsetMs += ms;
  }
}

/** A fresh install served in this process, with a scripted model and a server for tools. */
export async function startSignalbox(
  settings: Record<string, string> = {},
  options: Partial<ServerOptions> = {},
) {
  await using resources = new AsyncDisposableStack();
  const install = resources.use(await createTestInstall(settings));
  const clock = new TestClock();
  const server = await startServer(readConfig(install.env), {
    clock,
    onDatabaseLost: (reason) => expect.unreachable(reason),
    ...options,
  });
  resources.defer(() => server.stop());
  // These close first, so that the server need not wait for a tool that never answers.
  const models = resources.use(await startScriptedModel());
  const tools = resources.use(await startToolServer());

  const anonymous = new Client(server.url);
  const admin = anonymous.withKey(ADMIN_KEY);
  const running = resources.move();
  return {
    install,
    server,
    clock,
    models,
    tools,
    anonymous,
    admin,
    given: new Given(admin, models, tools),
    /** Runs SQL as the database's superuser. */
    sql: async (text: string, values?: unknown[]): Promise<any[]> =>
      (await server.app.get(Database).execute(SYSTEM, text, values)).rows,
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}

/** One install for all the tests of a file. */
export async function signalboxForFile(...parameters: Parameters<typeof startSignalbox>) {
  const signalbox = await startSignalbox(...parameters);
  afterAll(() => signalbox[Symbol.asyncDispose]());
  return signalbox;
}

/** Waits until the resource at `path` has this status, and gives it. */
export async function reaches(api: Client, path: string, status: string): Promise<any> {
  await expect.poll(async () => (await api.read(path)).status).toBe(status);
  return api.read(path);
}

/** A session's events, or only the data of those of one type. */
export async function eventsOf(api: Client, sessionId: string, type?: string): Promise<any[]> {
  const events = await api.readAll(`/sessions/${encodeURIComponent(sessionId)}/events`);
  return type ? events.filter((event) => event.type === type).map((event) => event.data) : events;
}
