import type { CodeLimits } from '../limits.ts';

export interface CodeRequest {
  code: string;
  limits: CodeLimits;
}

export type Ending =
  | { type: 'returned'; json: string }
  | { type: 'threw'; message: string }
  | { type: 'exceeded'; limit: 'time' | 'memory' | 'result' };

/** Output is sent as it comes, so that it survives the end of the thread. */
export type Report = { type: 'started' } | { type: 'printed'; text: string } | Ending;
