import { join } from 'node:path';
import { CHEAP_PASSWORD_OPTIONS } from '../../apps/api/test/support/cheap-passwords.ts';
import { createInstall, type Install } from '../../apps/api/test/support/install.ts';
import {
  runCommand,
  spawnServer,
  type Finished,
  type ServerProcess,
} from '../../apps/api/test/support/server-process.ts';

const COMMAND = join(import.meta.dirname, '../../bin/signalbox.js');

/** The built product, on an embedded database of its own. */
export class Signalbox implements AsyncDisposable {
  readonly #install: Install;
  #server: ServerProcess;

  private constructor(install: Install, server: ServerProcess) {
    this.#install = install;
    this.#server = server;
  }

  static async start(): Promise<Signalbox> {
    const install = await createInstall(null, {
      // The key gives the providers page a suggestion. No test calls a provider made from it.
      ANTHROPIC_API_KEY: 'not-a-real-key',
      SIGNALBOX_SOURCE_ROOTS: import.meta.dirname,
    });
    install.env.NODE_OPTIONS += ` ${CHEAP_PASSWORD_OPTIONS}`;
    return new Signalbox(install, await spawnServer(COMMAND, install.env));
  }

  get url(): string {
    return this.#server.url;
  }

  output(): string {
    return this.#server.output();
  }

  /** Runs another `signalbox` command on this install. */
  run(...args: string[]): Promise<Finished> {
    return runCommand(COMMAND, args, this.#sameAddress());
  }

  async whileStopped(look: () => Promise<void>): Promise<void> {
    await this.#server.kill('SIGTERM');
    await look();
    this.#server = await spawnServer(COMMAND, this.#sameAddress());
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#server[Symbol.asyncDispose]();
    await this.#install[Symbol.asyncDispose]();
  }

  #sameAddress(): Record<string, string> {
    return { ...this.#install.env, PORT: new URL(this.url).port };
  }
}
