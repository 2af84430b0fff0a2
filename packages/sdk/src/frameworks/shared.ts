import type { GuardResult } from '../guard/result.ts';
import { stringifyJson } from '../json/stringify.ts';
import type { ToolOptions } from '../signalbox.ts';

/** They apply to every tool that is wrapped together. */
export type GuardToolsOptions = Omit<ToolOptions, 'name'>;

/** Without it, a model would tell its user of the call that it asked for, not of the one made. */
export function noteOnChanges({ action, reason, input }: GuardResult<unknown>): string | undefined {
  if (action !== 'MODIFY') return undefined;
  const why = reason ? ` (${reason})` : '';
  return `A rule or a reviewer changed your input${why}. The call was made with this instead: ${stringifyJson(input)}`;
}

export function withNote(note: string, output: unknown): string {
  return `${note}\n\n${typeof output === 'string' ? output : stringifyJson(output)}`;
}

/** Passing such a tool through would let its owner believe that it is guarded. */
export function cannotGuard(name: string): TypeError {
  return new TypeError(
    `${name} has no function to guard in this process. Add it to the tools outside guardTools.`,
  );
}
