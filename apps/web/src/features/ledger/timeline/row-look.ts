import {
  IconHourglass,
  IconListSearch,
  IconMessageForward,
  IconPlayerPlay,
  IconPlayerStop,
  IconRefresh,
  IconRobot,
  IconSettings,
  IconTool,
  IconUser,
  type Icon,
} from '@tabler/icons-react';
import type { Tone } from '../../../ui/status-badge.tsx';
import { SESSION_LOOKS, STEP_LOOKS, TOOL_CALL_LOOKS } from '../statuses.tsx';
import { STEP_KINDS } from '../steps/step-kinds.ts';
import { isQuotation } from '../totals.ts';
import { SPAN_LOOKS } from '../trace/span-kinds.ts';
import { describeWait } from '../transcript/approval-steps.ts';
import type { MessageEvent } from '../transcript/conversation-entries.ts';
import { countPassages } from '../transcript/sources.ts';
import { isSuperseded } from '../transcript/superseded.ts';
import type { TimelineRow } from '../transcript/timeline-rows.ts';
import { stateOf } from '../transcript/tool-calls.ts';
import type { TraceRow } from '../transcript/trace-rows.ts';
import { stateOfStep } from '../transcript/workflow-steps.ts';

export interface RowLook {
  icon: Icon;
  tone: Tone;
  title: string;
  /** Its status, or the start of its text. */
  note: string;
  /** Its bar is hatched. */
  isWait?: boolean;
}

export function lookOf(row: TimelineRow | TraceRow): RowLook {
  if (row.kind === 'message') {
    const look = lookOfMessage(row.message, 'within' in row && row.within !== undefined);
    return isSuperseded(row) ? { ...look, tone: 'neutral', note: 'Not counted' } : look;
  }
  if (row.kind === 'span') {
    const { kind, name, error } = row.finished.data;
    const { icon, label } = SPAN_LOOKS[kind];
    return error === null
      ? { icon, tone: 'neutral', title: name, note: label }
      : { icon, tone: 'stopped', title: name, note: 'Failed' };
  }
  if (row.kind === 'search') {
    const tone = row.retrieval.data.warnings.length > 0 ? 'waiting' : 'neutral';
    const note = countPassages(row.retrieval);
    return { icon: IconListSearch, tone, title: 'Searched knowledge', note };
  }
  if (row.kind === 'step') {
    const { name, type } = row.step.started.data;
    const { tone, label } = STEP_LOOKS[stateOfStep(row.step)];
    return { icon: STEP_KINDS[type].icon, tone, title: name, note: label };
  }
  if (row.kind === 'tool') {
    const { tone, label } = TOOL_CALL_LOOKS[stateOf(row.call)];
    return { icon: IconTool, tone, title: row.call.requested.data.tool, note: label };
  }
  if (row.kind === 'wait') {
    const { hold, parent } = row;
    const note = describeWait(hold, parent.kind === 'tool' && parent.call.wasReplaced === true);
    return { icon: IconHourglass, tone: 'waiting', title: 'Approval', note, isWait: true };
  }
  if (row.kind === 'retry') {
    return {
      icon: IconRefresh,
      tone: 'waiting',
      title: 'Wait to retry',
      note: 'The model call failed',
      isWait: true,
    };
  }
  if (row.kind === 'stop') {
    return { icon: IconPlayerStop, tone: 'stopped', title: 'Terminated', note: '' };
  }

  const { number, finished } = row.run;
  const note = finished ? SESSION_LOOKS[finished.data.status].label : '';
  return { icon: IconPlayerPlay, tone: 'neutral', title: `Run ${number}`, note };
}

function lookOfMessage(message: MessageEvent, isInStep: boolean): RowLook {
  const note = message.data.text.slice(0, 120);
  if (message.type === 'message.assistant') {
    const title = isQuotation(message.data)
      ? 'Quotation'
      : (message.data.answeredBy?.agentName ?? message.data.model ?? 'Model');
    return message.data.error === undefined
      ? { icon: IconRobot, tone: 'active', title, note }
      : { icon: IconRobot, tone: 'stopped', title, note: 'Failed' };
  }
  if (message.type === 'message.system') {
    return { icon: IconSettings, tone: 'neutral', title: 'Instructions', note };
  }
  return isInStep
    ? { icon: IconMessageForward, tone: 'neutral', title: 'Prompt', note }
    : { icon: IconUser, tone: 'neutral', title: 'User', note };
}
