import type { Json, JsonObject } from '@signalbox/contracts';
import { Expressions } from '../platform/index.ts';

/** What a step's templates and conditions can read. */
export interface StepVariables extends JsonObject {
  input: Json;
  /** The latest output, but for a condition's. At the first step it is the input. */
  previous: Json;
  /** The outputs of the finished steps, by key. */
  steps: JsonObject;
}

export const STEP_EXPRESSIONS = new Expressions(['input', 'previous', 'steps']);
