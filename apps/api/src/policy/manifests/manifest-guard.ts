import { Injectable } from '@nestjs/common';
import {
  DEFAULT_GATE,
  MANIFEST_AS_RULE,
  type ManifestStatus,
  type Verdict,
} from '@signalbox/contracts';
import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { Clock, Database, type Ctx, type TxCtx } from '../../platform/index.ts';
import type { PolicyCall } from '../call.ts';
import type { Finding } from '../finding.ts';
import { matchesGlob } from '../glob.ts';
import { isWithin } from './allowed-hours.ts';
import { IS_IN_FORCE, type ManifestRow } from './manifest-rows.ts';
import { ManifestUses } from './manifest-uses.ts';

type Governing = Pick<ManifestRow, 'id' | 'version' | 'status' | 'terms'>;

const NOT_ACTIVE: Record<Exclude<ManifestStatus, 'ACTIVE'>, string> = {
  PENDING: "The agent's manifest has not been activated yet.",
  SUSPENDED: "The agent's manifest is suspended.",
  REVOKED: "The agent's manifest has been revoked.",
  SUPERSEDED: "The agent's manifest has been revoked.",
};

/** Holds an agent's calls to its manifest, if it has ever had one. */
@Injectable()
export class ManifestGuard {
  /** By revision and agent. Each change to a manifest makes a new revision. */
  private readonly known = new LRUCache<string, Governing[]>({ max: 10_000 });

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly uses: ManifestUses,
  ) {}

  async check(
    ctx: TxCtx,
    { agent, tool }: PolicyCall,
    { revision, counts }: { revision: number; counts: boolean },
  ): Promise<Finding | undefined> {
    const manifest = await this.governing(ctx, agent.id, revision);
    if (!manifest) return undefined;

    const objection = this.objectionTo(manifest, tool);
    if (objection) return findingOf(manifest, 'BLOCK', objection);
    const limit = counts && (await this.uses.take(ctx, agent.id, manifest.terms));
    if (limit)
      return findingOf(
        manifest,
        'BLOCK',
        `The agent has reached its manifest's limit of ${limit}.`,
      );

    const gated = manifest.terms.requiredApprovals.find((each) => matchesGlob(each.tool, tool));
    if (!gated) return findingOf(manifest, 'ALLOW', "The agent's manifest permits this call.");
    const because = `The agent's manifest requires approval for ${tool}${gated.reason ? `: ${gated.reason}` : '.'}`;
    const hold = { source: 'manifest', gate: DEFAULT_GATE, because };
    return { ...findingOf(manifest, 'ESCALATE', because), hold };
  }

  async capabilitiesOf(
    ctx: Ctx,
    agentId: string,
    revision: number,
  ): Promise<(tool: string) => boolean> {
    const manifest = await this.governing(ctx, agentId, revision);
    if (!manifest) return () => true;
    return (tool) => manifest.status === 'ACTIVE' && isCapability(manifest, tool);
  }

  private objectionTo(manifest: Governing, tool: string): string | undefined {
    const { status, terms } = manifest;
    if (status !== 'ACTIVE') return NOT_ACTIVE[status];
    if (!isCapability(manifest, tool))
      return `${tool} is not among the capabilities of the agent's manifest.`;

    const hours = terms.allowedHours;
    if (!hours || isWithin(hours, this.clock.now())) return undefined;
    return `The agent's manifest allows calls only from ${hours.start} to ${hours.end} (${hours.timezone}).`;
  }

  /** The one in force, or else the newest, which then blocks. */
  private async governing(
    ctx: Ctx,
    agentId: string,
    revision: number,
  ): Promise<Governing | undefined> {
    const key = `${revision} ${agentId}`;
    const found =
      this.known.get(key) ??
      (await this.db.query<Governing>(
        ctx,
        sql`SELECT id, version, status, terms FROM manifests WHERE agent_id = ${agentId}
             ORDER BY ${IS_IN_FORCE} DESC, version DESC LIMIT 1`,
      ));
    this.known.set(key, found);
    return found[0];
  }
}

function isCapability({ terms }: Governing, tool: string): boolean {
  return terms.capabilities.some((capability) => matchesGlob(capability, tool));
}

function findingOf({ id, version }: Governing, verdict: Verdict, reason: string): Finding {
  const passed = verdict === 'ALLOW';
  const result = {
    ruleId: id,
    ruleName: MANIFEST_AS_RULE,
    version,
    action: verdict,
    passed,
    reason,
  };
  if (passed) return { verdict, result };
  return { verdict, result: { ...result, severity: verdict === 'BLOCK' ? 'HIGH' : 'MEDIUM' } };
}
