import { posix } from 'node:path';

/** A folder of apps/api/src may import only those before it. */
const API_ORDER = [
  'platform',
  'organisation',
  'access',
  'ledger',
  'notifications',
  'tools',
  'models',
  'brakes',
  'policy',
  'knowledge',
  'sources',
  'guidelines',
  'projects',
  'memory',
  'sandbox',
  'approvals',
  'actions',
  'agents',
  'workflows',
  'checks',
  'schedules',
  'gateway',
  'mcp',
  'telemetry',
  'imports',
  'siem',
  'retention',
  'insights',
  'live',
  'operations',
  'backup',
  'demo',
  'server',
  'cli',
];

/** Entrances besides index.ts, by importer. With them `signalbox verify` and child processes load no server code. */
const OFFLINE_ENTRANCES: Record<string, string[]> = {
  ledger: ['platform/offline.ts'],
  knowledge: ['platform/children/index.ts', 'platform/text.ts'],
  sources: ['platform/children/index.ts', 'platform/errors.ts', 'platform/text.ts'],
  cli: [
    'ledger/offline.ts',
    'platform/offline.ts',
    'platform/startup-error.ts',
    'platform/package-root.ts',
  ],
};

const WEB_SHARED = new Set(['ui', 'lib']);

interface Place {
  app: string;
  /** From the app's `src` folder. */
  path: string;
  /** The first step of that path. */
  folder: string;
}

/** Why `file` may not be where it is, if there is a reason. */
export function placeViolation(file: string): string | undefined {
  const place = placeOf(file);
  if (place?.app !== 'api' || API_ORDER.includes(place.folder)) return undefined;
  return `${place.folder} is not in the folder order in scripts/lint/import-direction.ts.`;
}

/** Why `file` may not import `specifier`, if there is a reason. */
export function importViolation(file: string, specifier: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const from = placeOf(file);
  const to = placeOf(posix.join(posix.dirname(file.replaceAll('\\', '/')), specifier));
  if (!from || !to) return undefined;
  if (from.app !== to.app) return 'The apps share code only through packages/.';
  return from.app === 'api' ? apiViolation(from, to) : webViolation(from, to);
}

function apiViolation(from: Place, to: Place): string | undefined {
  if (from.folder === to.folder) return undefined;
  if (API_ORDER.indexOf(to.folder) > API_ORDER.indexOf(from.folder)) {
    return `${from.folder} comes before ${to.folder}, so it may not import it.`;
  }
  if (OFFLINE_ENTRANCES[from.folder]?.includes(to.path)) return undefined;
  return entranceViolation(to.folder, to);
}

function webViolation(from: Place, to: Place): string | undefined {
  if (WEB_SHARED.has(from.folder) && ['features', 'routes'].includes(to.folder)) {
    return `${from.folder} is shared code, so it may not import from ${to.folder}.`;
  }
  if (from.folder !== 'features') return undefined;
  if (to.folder === 'routes')
    return 'Routes compose features, so a feature may not import a route.';
  if (to.folder !== 'features' || featureOf(from) === featureOf(to)) return undefined;
  return entranceViolation(featureOf(to), to);
}

function entranceViolation(folder: string, to: Place): string | undefined {
  return to.path === `${folder}/index.ts` ? undefined : `Import ${folder} through its index.ts.`;
}

function featureOf({ path }: Place): string {
  return path.split('/', 2).join('/');
}

function placeOf(file: string): Place | undefined {
  const match = /^.*\/apps\/(api|web)\/src\/(([^/]+).*)$/.exec(file.replaceAll('\\', '/'));
  return match ? { app: match[1]!, path: match[2]!, folder: match[3]! } : undefined;
}
