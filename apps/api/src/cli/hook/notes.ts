import { homedir } from 'node:os';
import { join } from 'node:path';
import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import type { ToolCall } from './host-event.ts';

const { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } =
  process.getBuiltinModule('node:fs');

const KEEP_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * An id that one run of the hook leaves for a later one. It grants nothing, since the server
 * checks an approval against the call, so a note that is lost only costs a second request.
 */
export class Note {
  private readonly folder = join(
    process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'),
    'signalbox',
    'hook',
  );

  private constructor(private readonly subject: JsonObject) {}

  /** The approval that a repeat of this call is to use, whatever id the host gives the repeat. */
  static approvalOf({ sessionId, tool, input }: ToolCall): Note {
    return new Note({ sessionId, tool, input });
  }

  /** The action that a repeat continues, which the server knows by the first call's id. */
  static actionOf({ sessionId, callId }: ToolCall): Note {
    return new Note({ sessionId, callId });
  }

  read(): string | undefined {
    return bestEffort(() =>
      existsSync(this.folder) ? readFileSync(this.file(), 'utf8') || undefined : undefined,
    );
  }

  /** Whether it could be kept. */
  write(id: string): boolean {
    const written = bestEffort(() => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(this.file(), id);
      return true;
    });
    bestEffort(() => this.removeOldNotes());
    return written ?? false;
  }

  remove(): void {
    bestEffort(() => rmSync(this.file()));
  }

  private file(): string {
    const { hash } = process.getBuiltinModule('node:crypto');
    return join(this.folder, hash('sha256', JSON.stringify(this.subject, withSortedKeys)));
  }

  private removeOldNotes(): void {
    for (const name of readdirSync(this.folder)) {
      const file = join(this.folder, name);
      if (Date.now() - statSync(file).mtimeMs > KEEP_MS) rmSync(file);
    }
  }
}

function bestEffort<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
