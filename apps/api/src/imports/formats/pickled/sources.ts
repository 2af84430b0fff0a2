import { httpUrlSchema, isWebAddress, NOTHING, pathGlobSchema } from '@signalbox/contracts';
import type { ProjectSource } from '../../../projects/index.ts';
import type { Field } from '../../reading/field.ts';
import { FILLED_TEXT } from '../values.ts';
import { choicesIn, nameInSuite } from './names.ts';

/** pickled reads its sources anew for each check, and a collection follows them at intervals. */
const SYNC_INTERVAL_MINUTES = 60;

export function readSources(sources: Field): { names: string[]; followed: ProjectSource[] } {
  const declared = choicesIn(sources);
  const followed = declared.flatMap((source): ProjectSource | [] => {
    if (source.key === NOTHING) source.fault('The name "none" stands for having no source');
    const origin = readOrigin(placeOf(source));
    if (!origin) return [];
    return {
      name: nameInSuite(source.key),
      description: '',
      origin,
      index: true,
      pullPolicy: 'ALWAYS',
      syncIntervalMinutes: SYNC_INTERVAL_MINUTES,
    };
  });
  return { names: declared.map(({ key }) => key), followed };
}

function placeOf(source: Field): Field {
  if (typeof source.value === 'string' || !source.isPresent || !source.isMapping()) return source;

  source.warnOfOthers(['type', 'path', 'url', 'codebase', 'exclude', 'audit']);
  const [exclude, audit] = [source.at('exclude'), source.at('audit')];
  if (exclude.isPresent)
    exclude.warn('Not applied: the source has every file that its path matches');
  if (audit.isPresent) audit.warn('Not run: traps are tried on answers, and not on sources');
  return source.firstOf('path', 'url', 'codebase');
}

function readOrigin(place: Field): ProjectSource['origin'] | undefined {
  const text = place.needed().read(FILLED_TEXT);
  if (text === undefined) return undefined;
  if (text.includes('${')) {
    place.warn('Not followed: its place depends on a variable');
    return undefined;
  }
  if (isWebAddress(text)) {
    const url = place.read(httpUrlSchema);
    return url === undefined ? undefined : { type: 'HTTP', url, extract: null, paths: ['**'] };
  }

  const path = pathGlobSchema.safeParse(text.replace(/^(\.\/)+/, '')).data;
  if (path === undefined) place.warn('Not followed: only a path within the root can be');
  return path === undefined ? undefined : { type: 'LOCAL', paths: [path] };
}
