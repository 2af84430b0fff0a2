import { join } from 'node:path';
import type { INestApplication } from '@nestjs/common';
import { Logger, readConfig, type Config } from '../platform/index.ts';
import { setUpCast } from './cast.ts';
import { Scenes } from './scenes.ts';
import { serveStandIns } from './stand-ins.ts';

/** The demo keeps to a database and a secret of its own, whatever the settings say. */
export function readDemoConfig(environment: NodeJS.ProcessEnv): Config {
  const chosen = environment.SIGNALBOX_DATA_DIR?.trim();
  const own = {
    DATABASE_URL: undefined,
    SIGNALBOX_SECRET: undefined,
    SIGNALBOX_ROLE: undefined,
    SIGNALBOX_DATA_DIR: chosen ? join(chosen, 'demo') : '.signalbox-demo',
  };
  // The looping agent's checkpoints would scroll the set-up link out of the terminal.
  return readConfig({ SIGNALBOX_LOG_LEVEL: 'warn', ...environment, ...own }, { demo: true });
}

/** Runs before any job does, so that a resumed run finds the stand-ins at their new port. */
export async function prepareDemo(
  app: INestApplication,
  resources: AsyncDisposableStack,
): Promise<void> {
  await setUpCast(app, await serveStandIns(resources));
}

export async function playDemo(app: INestApplication): Promise<void> {
  try {
    await new Scenes(app).play();
  } catch (error) {
    // Somebody may have deleted a sample agent, which is no reason not to serve.
    app.get(Logger).error("The demo's sessions could not be started", error);
  }
}
