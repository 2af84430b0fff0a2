import {
  isJsonObject,
  type Json,
  type JsonObject,
  type Manifest,
  type ManifestDocument,
  type ManifestTerms,
} from '@signalbox/contracts';
import { matchesGlob } from '../glob.ts';

/** Fields that are enforced or that only describe. `*` is any name. All others are listed. */
const UNDERSTOOD = [
  '$schema',
  'version',
  'template',
  'metadata',
  'agent.id',
  'agent.name',
  'agent.version',
  'agent.description',
  'agent.organization',
  'agent.team',
  'capabilities.requested',
  'constraints.max_actions_per_hour',
  'constraints.max_actions_per_day',
  'constraints.require_human_approval',
  'constraints.allowed_hours.start',
  'constraints.allowed_hours.end',
  'constraints.allowed_hours.timezone',
  'action_types.*.description',
  'action_types.*.tools',
  'action_types.*.require_approval',
  'action_types.*.escalation_reason',
].map((path) => path.split('.'));

/** Its members are listed one by one, though none is enforced. */
const POLICY_SECTION = 'policy';

export function termsOf({
  capabilities,
  constraints,
  action_types,
}: ManifestDocument): ManifestTerms {
  const reasons = new Map<string, string | null>();
  for (const [name, type] of Object.entries(action_types ?? {})) {
    if (!type.require_approval) continue;
    for (const tool of [name, ...(type.tools ?? [])])
      reasons.set(tool, reasons.get(tool) ?? type.escalation_reason ?? null);
  }
  const actionTypes = [...reasons.keys()];
  for (const tool of constraints?.require_human_approval ?? []) {
    // One that is not requested is blocked, so nobody will be asked about it.
    const isReachable =
      /[*?]/.test(tool) || capabilities.requested.some((glob) => matchesGlob(glob, tool));
    if (isReachable) reasons.set(tool, reasons.get(tool) ?? null);
  }

  const hours = constraints?.allowed_hours;
  return {
    capabilities: [...new Set([...capabilities.requested, ...actionTypes])],
    requiredApprovals: Array.from(reasons, ([tool, reason]) => ({ tool, reason })),
    maxActionsPerHour: constraints?.max_actions_per_hour ?? null,
    maxActionsPerDay: constraints?.max_actions_per_day ?? null,
    allowedHours: hours
      ? { start: hours.start, end: hours.end, timezone: hours.timezone ?? 'UTC' }
      : null,
  };
}

/** All that the document says beyond its terms. What is not known to be harmless might restrict. */
export function notEnforcedIn(section: JsonObject, path: string[] = []): Manifest['notEnforced'] {
  return Object.entries(section).flatMap(([name, value]) => {
    const here = [...path, name];
    const known = UNDERSTOOD.filter((steps) => here.every((step, at) => isStep(steps[at], step)));
    if (known.some((steps) => steps.length === here.length) || restrictsNothing(here, value))
      return [];

    const hasParts = known.length > 0 || here.join('.') === POLICY_SECTION;
    if (hasParts && isJsonObject(value)) return notEnforcedIn(value, here);
    return [{ path: here.join('.'), value }];
  });
}

function isStep(wanted: string | undefined, step: string): boolean {
  return wanted === '*' || wanted === step;
}

function restrictsNothing(path: string[], value: Json): boolean {
  return (
    value === null || (path[0] === 'action_types' && path[2] === 'auto_approve' && value === true)
  );
}
