import { END_RUN, FAIL_RUN, type Step, type StepType } from '@signalbox/contracts';

/** Where every run begins. Like `END` and `FAIL`, it can be selected but is not a step. */
export const START = 'START';

/** The target of a step that does not jump. */
export const FOLLOWING = '';

/** How a step leads on. Its targets are ids, which unlike keys cannot be renamed. */
export interface FlowStep {
  id: string;
  type: StepType;
  next: string;
  otherwise: string;
}

export interface Link {
  from: string;
  to: string;
  /** The answer of the condition that leads this way. */
  when?: boolean;
}

export function isTerminal(id: string | undefined): id is 'START' | 'END' | 'FAIL' {
  return id === START || id === END_RUN || id === FAIL_RUN;
}

export function toFlowStep(step: Step, steps: readonly Step[]): FlowStep {
  const idOf = (target: string): string => steps.find(({ key }) => key === target)?.id ?? target;

  return {
    id: step.id,
    type: step.type,
    next: idOf(step.next ?? FOLLOWING),
    otherwise: step.type === 'CONDITION' ? idOf(step.otherwise) : END_RUN,
  };
}

export function leadsForward(target: string, steps: readonly FlowStep[], index: number): boolean {
  if ([FOLLOWING, END_RUN, FAIL_RUN].includes(target)) return true;
  return steps.findIndex(({ id }) => id === target) > index;
}

/** Every way that a run can go, in the order of their sources. A jump backwards is no way. */
export function linksOf(steps: readonly FlowStep[]): Link[] {
  const links: Link[] = [{ from: START, to: steps[0]?.id ?? END_RUN }];

  for (const [index, { id, type, next, otherwise }] of steps.entries()) {
    const add = (target: string, when?: boolean): void => {
      if (!leadsForward(target, steps, index)) return;
      const to = target === FOLLOWING ? (steps[index + 1]?.id ?? END_RUN) : target;
      links.push({ from: id, to, when });
    };

    if (type === 'CONDITION') {
      add(next, true);
      add(otherwise, false);
    } else {
      add(next);
    }
  }
  return links;
}

export interface Predecessors {
  /** The steps that may have run before. */
  possible: Set<string>;
  /** Those that have, whichever way the run came. */
  certain: Set<string>;
}

/** By the id of each step that a run can reach. */
export function findPredecessors(steps: readonly FlowStep[]): Map<string, Predecessors> {
  const found = new Map<string, Predecessors>([
    [START, { possible: new Set(), certain: new Set() }],
  ]);

  // Links only lead forward, so every way into a step is known before a way out of it is read.
  for (const { from, to } of linksOf(steps)) {
    const source = found.get(from);
    if (!source) continue;

    const known = found.get(to);
    const certain = [...source.certain, from].filter((id) => known?.certain.has(id) ?? true);
    found.set(to, {
      possible: new Set([...(known?.possible ?? []), ...source.possible, from]),
      certain: new Set(certain),
    });
  }
  return found;
}
