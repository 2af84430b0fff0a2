import {
  IconHourglass,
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
import { SESSION_LOOKS, TOOL_CALL_LOOKS } from '../statuses.tsx';
import { describeDecision } from '../transcript/approval-steps.ts';
import type { MessageEvent } from '../transcript/conversation-entries.ts';
import type { TimelineRow } from '../transcript/timeline-rows.ts';
import { stateOf } from '../transcript/tool-calls.ts';

export interface RowLook {
  icon: Icon;
  tone: Tone;
  title: string;
  /** Its status, or the start of its text. */
  note: string;
}

export function lookOf(row: TimelineRow): RowLook {
  if (row.kind === 'message') return lookOfMessage(row.message);
  if (row.kind === 'tool') {
    const { tone, label } = TOOL_CALL_LOOKS[stateOf(row.call)];
    return { icon: IconTool, tone, title: row.call.requested.data.tool, note: label };
  }
  if (row.kind === 'wait') {
    const { decided } = row.call;
    const note = decided ? describeDecision(decided) : 'Waiting';
    return { icon: IconHourglass, tone: 'waiting', title: 'Approval', note };
  }
  if (row.kind === 'retry') {
    return {
      icon: IconRefresh,
      tone: 'waiting',
      title: 'Wait to retry',
      note: 'The model call failed',
    };
  }
  if (row.kind === 'stop') {
    return { icon: IconPlayerStop, tone: 'stopped', title: 'Terminated', note: '' };
  }

  const { number, finished } = row.run;
  const note = finished ? SESSION_LOOKS[finished.data.status].label : '';
  return { icon: IconPlayerPlay, tone: 'neutral', title: `Run ${number}`, note };
}

function lookOfMessage(message: MessageEvent): RowLook {
  const note = message.data.text.slice(0, 120);
  if (message.type === 'message.assistant') {
    return { icon: IconRobot, tone: 'active', title: message.data.model ?? 'Model', note };
  }
  return message.type === 'message.user'
    ? { icon: IconUser, tone: 'neutral', title: 'User', note }
    : { icon: IconSettings, tone: 'neutral', title: 'Instructions', note };
}
