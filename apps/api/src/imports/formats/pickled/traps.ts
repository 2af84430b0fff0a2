import type { Trap } from '@signalbox/contracts';
import { z } from 'zod';
import { patternFault } from '../../../checks/index.ts';
import type { Field } from '../../reading/field.ts';
import { distinctNames } from './names.ts';
import { limited, PHRASE, REASON } from './phrases.ts';

const PATTERN = z.string().min(1, 'Must not be empty').max(1000, 'At most 1000 characters');
const FLAGS = z.string().regex(/^[dgimsuv]*$/, 'Use only i, m, s, u, v, d and g');

export const BLANK_TRAP = { phrase: null, allOf: [], anyOf: [], pattern: null, flags: '' };

/** Without those that cannot run here. */
export function readTraps(traps: Field): Trap[] {
  const readId = distinctNames();
  return limited(traps, traps.items(), 'traps')
    .filter((trap) => trap.needed().isMapping())
    .flatMap((trap) => {
      trap.warnOfOthers(['id', 'match', 'pattern', 'flags', 'reason']);
      const id = trap.at('id').isPresent ? readId(trap.at('id')) : undefined;
      const reason = trap.at('reason').read(REASON) ?? id;
      if (reason === undefined) trap.at('reason').needed();
      const trigger = readTrigger(trap);
      return trigger ? { ...BLANK_TRAP, reason: reason ?? '', ...trigger } : [];
    });
}

function readTrigger(trap: Field): Partial<Trap> | undefined {
  const [match, field] = [trap.at('match'), trap.at('pattern')];
  if (match.isPresent === field.isPresent) trap.fault('Needs either match or pattern');
  if (match.isPresent) return { phrase: match.read(PHRASE) ?? null };

  const pattern = field.read(PATTERN);
  // The others make no difference to whether RE2 finds a match.
  const given = trap.at('flags').read(FLAGS) ?? '';
  const flags = ['i', 'm', 's'].filter((flag) => given.includes(flag)).join('');
  if (pattern === undefined) return undefined;

  const obstacle = patternFault(pattern, flags);
  if (obstacle === undefined) return { pattern, flags };
  if (isRegularExpression(pattern)) field.warn(`Not run: ${obstacle}`);
  else field.fault('Not a valid regular expression');
  return undefined;
}

/** As pickled would read it. It is compiled and never run. */
function isRegularExpression(pattern: string): boolean {
  try {
    return new RegExp(pattern) instanceof RegExp;
  } catch {
    return false;
  }
}
