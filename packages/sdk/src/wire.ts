// What travels to and from the server. wire.test-d.ts holds these to the server's own contracts.

export type Verdict = 'ALLOW' | 'MODIFY' | 'ESCALATE' | 'BLOCK';
export type Severity = 'LOW' | 'MEDIUM' | 'HIGH';

export interface RuleResult {
  ruleId: string;
  ruleName: string;
  version: number;
  /** What the rule asks for when it fires. */
  action: Verdict | 'AUDIT';
  /** False if the rule objects, even if it only audits. */
  passed: boolean;
  reason?: string;
  severity?: Severity;
  /** Why the rule could not be evaluated. */
  error?: string;
}

export interface Modification {
  field: string;
  reason: string;
}

export interface GatewayAnswer {
  action: Verdict;
  /** Empty if nothing objects. */
  reason: string;
  /** Of the rule that decided. */
  ruleName: string | null;
  severity: Severity;
  results: RuleResult[];
  modifiedInput: Record<string, unknown> | null;
  modifications: Modification[];
  /** Of the policy. */
  revision: number;
  /** Set if the tool's rate limit blocked the call. */
  retryAfterSeconds?: number;
  approvalId: string | null;
  sessionId: string | null;
  actionId: string | null;
  /** The session or the agent is stopped, so any call is blocked. */
  stopped: boolean;
}

export interface ReportedSpan {
  id: string;
  parentId?: string;
  startedAt?: string;
  agentName?: string;
  tags?: string[];
  metadata?: Record<string, unknown>;
}

export interface GatewayCall {
  tool: string;
  input: Record<string, unknown>;
  sessionId?: string;
  callId: string;
  approvalId?: string;
  span?: ReportedSpan;
  captureInput?: boolean;
}

export interface Usage {
  /** Cached tokens included. */
  inputTokens: number;
  outputTokens?: number;
  cacheReadTokens?: number;
  cacheWriteTokens?: number;
  reasoningTokens?: number;
  /** As the provider reported it. */
  raw?: unknown;
}

export interface ModelCall {
  /** The provider's name for the model, by which the call is priced. */
  model?: string;
  provider?: string;
  /** The model's answer. */
  text?: string;
  thinking?: string;
  finishReason?: string;
  usage?: Usage;
  /** Set if the call failed. */
  error?: string;
  durationMs?: number;
}

type ReportedKind = 'AGENT' | 'CHAIN' | 'RETRIEVER' | 'CUSTOM';

interface Work {
  input?: unknown;
  output?: unknown;
  error?: string;
  durationMs?: number;
}

/** The outbox adds the id. */
export type Report =
  | { type: 'message'; role: 'user' | 'system'; text: string }
  | ({ type: 'model'; span: ReportedSpan } & ModelCall)
  | ({ type: 'tool'; tool: string; actionId?: string; callId?: string; span?: ReportedSpan } & Work)
  | ({ type: 'span'; kind: ReportedKind; name: string; span: ReportedSpan } & Work);

export interface EndSession {
  status: 'COMPLETED' | 'FAILED';
  error?: string;
}

export interface OutsideSession {
  id: string;
  status:
    | 'RUNNING'
    | 'PENDING_APPROVAL'
    | 'COMPLETED'
    | 'FAILED'
    | 'REJECTED'
    | 'TERMINATED'
    | 'TIMEOUT';
  reason: string | null;
}

export interface ReportReceipt {
  accepted: number;
  duplicates: number;
  refused: { index: number; id: string | null; reason: string }[];
  session: OutsideSession;
}

export const SERVER_LIMITS = { bodyBytes: 4_194_304, reportedEvents: 1000 } as const;
