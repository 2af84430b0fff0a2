import {
  DEFAULT_GATE,
  type FieldError,
  type Gate,
  type Priority,
  type TimeoutAction,
} from '@signalbox/contracts';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';

/** A gate as its form holds it: whatever is not set is empty text. */
export interface GateValues {
  name: string;
  reviewerGroupId: string;
  timeoutSeconds: NumberValue;
  timeoutAction: TimeoutAction | '';
  escalationGroupId: string;
  escalationTimeoutSeconds: NumberValue;
  priority: Priority;
  allowModify: boolean;
  contextTurns: NumberValue;
  requiredApprovals: NumberValue;
  excludeRequester: boolean;
}

export function toGateValues(stored: Gate | null): GateValues {
  const gate = stored ?? DEFAULT_GATE;

  return {
    ...gate,
    name: gate.name ?? '',
    reviewerGroupId: gate.reviewerGroupId ?? '',
    timeoutSeconds: gate.timeoutSeconds ?? '',
    timeoutAction: gate.timeoutAction ?? '',
    escalationGroupId: gate.escalationGroupId ?? '',
    escalationTimeoutSeconds: gate.escalationTimeoutSeconds ?? '',
  };
}

/** Leaves out what the form hides, because an error about it would have no field to appear at. */
export function toGate(values: GateValues): Gate {
  const timesOut = values.timeoutAction !== '';
  const escalates = values.timeoutAction === 'ESCALATE';
  const seconds = (value: NumberValue): number | null => optionalNumber(value) ?? null;

  return {
    ...values,
    name: values.name.trim() || null,
    reviewerGroupId: values.reviewerGroupId || null,
    timeoutAction: values.timeoutAction || null,
    timeoutSeconds: timesOut ? seconds(values.timeoutSeconds) : null,
    escalationGroupId: (escalates && values.escalationGroupId) || null,
    escalationTimeoutSeconds: escalates ? seconds(values.escalationTimeoutSeconds) : null,
    contextTurns: optionalNumber(values.contextTurns) ?? DEFAULT_GATE.contextTurns,
    requiredApprovals: optionalNumber(values.requiredApprovals) ?? DEFAULT_GATE.requiredApprovals,
  };
}

/** What is plainly missing, in the form's words. The server checks the rest, such as group sizes. */
export function checkGate(values: GateValues, path: string): FieldError[] {
  const errors: FieldError[] = [];
  if (values.timeoutAction !== '' && values.timeoutSeconds === '') {
    errors.push({ path: `${path}.timeoutSeconds`, message: 'Say how long a request may wait' });
  }
  if (values.timeoutAction === 'ESCALATE' && values.escalationGroupId === '') {
    errors.push({ path: `${path}.escalationGroupId`, message: 'Choose who it is escalated to' });
  }
  return errors;
}
