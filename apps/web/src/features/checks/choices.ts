import type { Matrix } from '@signalbox/contracts';

/** A target, a source or a toolset. */
export interface Choice {
  name: string;
  /** In the suite's form, matrices know it by this, whatever is typed as its name. */
  savedName?: string;
}

export type Choices = Record<keyof Matrix, Choice[]>;

/** What a name in a matrix has become. One that is blanked stays, as the fault of its own field. */
export function currentName(name: string, choices: Choice[]): string {
  return choices.find(({ savedName }) => savedName === name)?.name.trim() || name;
}
