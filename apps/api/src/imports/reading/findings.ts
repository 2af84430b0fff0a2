import type { FieldError } from '@signalbox/contracts';
import { Problem, truncate } from '../../platform/index.ts';

export type Path = readonly (string | number)[];

export interface Finding extends FieldError {
  line: number;
}

/** Of faults, and of warnings. */
const MAX_REPORTED = 1000;
const MAX_IN_DETAIL = 20;

export class FaultyFile extends Problem {
  constructor(readonly faults: Finding[]) {
    const named = faults.slice(0, MAX_IN_DETAIL).map((fault) => describeFinding(fault));
    const more = faults.length > MAX_IN_DETAIL ? `; and ${faults.length - MAX_IN_DETAIL} more` : '';
    super(400, 'INVALID_DECLARATION', `Nothing was imported. ${named.join('; ')}${more}`, {
      errors: faults,
    });
  }
}

export function describeFinding({ line, path, message }: Finding): string {
  return `Line ${line}${path && `, ${path}`}: ${message}`;
}

export function findingAt(line: number, path: Path, message: string): Finding {
  return { line, path: truncate(path.join('.'), 300), message: truncate(message, 500) };
}

/** Findings of one kind, each once, however many references lead to it. */
export class Findings {
  private readonly found = new Map<string, Finding>();

  add(finding: Finding): void {
    if (this.found.size < MAX_REPORTED) this.found.set(describeFinding(finding), finding);
  }

  get count(): number {
    return this.found.size;
  }

  byLine(): Finding[] {
    return [...this.found.values()].toSorted((a, b) => a.line - b.line);
  }
}
