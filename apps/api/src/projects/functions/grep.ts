import { setImmediate } from 'node:timers/promises';
import { RE2JS } from 're2js';
import { errorMessage } from '../../platform/index.ts';
import { countOf, TemplateError, textOf, type Value } from '../template/values.ts';

const MAX_PATTERN_LENGTH = 1000;
/** RE2 takes at most one step for each character and each instruction of its program. */
const MAX_STEPS_A_LINE = 20_000_000;
const STEPS_BETWEEN_PAUSES = 500_000;

/** The lines that match, with those around them. `--` stands for a gap between such groups. */
export async function grep(
  [pattern, linesBefore, linesAfter, input]: Value[],
  signal: AbortSignal,
): Promise<string> {
  const compiled = compile(textOf(pattern));
  const before = countOf(linesBefore, 'before') ?? 0;
  const after = countOf(linesAfter, 'after') ?? 0;
  const lines = textOf(input)
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);

  const kept: string[] = [];
  let [firstUnkept, lastWanted, stepsSincePause] = [0, -1, 0];
  for (const [index, line] of lines.entries()) {
    const steps = (line.length + 1) * compiled.programSize();
    if (steps > MAX_STEPS_A_LINE)
      throw new TemplateError(`line ${index + 1} is too long for a pattern of this size`);
    stepsSincePause += steps;
    if (stepsSincePause > STEPS_BETWEEN_PAUSES) {
      await setImmediate(undefined, { signal });
      stepsSincePause = 0;
    }

    if (compiled.test(line)) lastWanted = index + after;
    if (index > lastWanted) continue;
    const first = Math.max(firstUnkept, index - before);
    if (first > firstUnkept && kept.length > 0 && before + after > 0) kept.push('--');
    kept.push(lines.slice(first, index + 1).join('\n'));
    firstUnkept = index + 1;
  }
  return kept.join('\n');
}

function compile(pattern: string): RE2JS {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new TemplateError(`a pattern has at most ${MAX_PATTERN_LENGTH} characters`);
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    throw new TemplateError(errorMessage(error));
  }
}
