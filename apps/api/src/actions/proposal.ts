import type { Actor, Json, PolicyDecision, ReportedSpan } from '@signalbox/contracts';
import type { AnyTool, ToolResult } from '../tools/index.ts';
import type { Runner } from './action-store.ts';

export interface Proposal {
  /** The agent or workflow that asks. */
  by: Actor;
  /** The agent's owner. */
  groupId: string | null;
  runId: string | null;
  parentRunId: string | null;
  callId: string;
  name: string;
  /** Undefined if the proposer has no tool of that name. */
  tool: AnyTool | undefined;
  arguments: Json;
  turn: number;
  timeLeftMs: number | null;
  outside?: OutsideCall;
  /** If the proposer has read them, under the session's lock. */
  conditions?: Conditions;
}

/** What holds for all calls at the moment. */
export interface Conditions {
  /** Of the policy. */
  revision: number;
  /** The emergency stop is pulled. */
  isStopped: boolean;
}

/** What the gateway adds for an agent that runs elsewhere. */
export interface OutsideCall {
  runBy: Runner;
  fingerprint: string;
  captureInput: boolean;
  span: ReportedSpan | undefined;
}

export interface Admission {
  actionId: string;
  decision: PolicyDecision;
  approvalId: string | null;
  /** Set if the call cannot run. */
  refusal?: ToolResult;
}
