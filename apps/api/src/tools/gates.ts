import { DEFAULT_GATE, type FieldError, type Gate, type GateInput } from '@signalbox/contracts';
import { invalidFields, withChanges } from '../platform/index.ts';

/** The gate after the given fields are set. A setting that could never take effect is refused. */
export function changeGate(stored: Gate | null, given: GateInput, path: string): Gate {
  const gate = withChanges(withoutLeftovers(stored ?? DEFAULT_GATE, given), given);
  if (gate.timeoutSeconds !== null) gate.timeoutAction ??= 'AUTO_REJECT';

  const faults = faultsOf(gate).map((fault) => ({ ...fault, path: `${path}.${fault.path}` }));
  if (faults.length > 0) throw invalidFields(faults);
  return gate;
}

/** Removing the timeout or the escalation also removes what only served it. */
function withoutLeftovers(stored: Gate, given: GateInput): Gate {
  const timeoutAction = given.timeoutSeconds === null ? null : stored.timeoutAction;
  const escalates =
    (given.timeoutAction === undefined ? timeoutAction : given.timeoutAction) === 'ESCALATE';
  if (escalates) return { ...stored, timeoutAction };
  return { ...stored, timeoutAction, escalationGroupId: null, escalationTimeoutSeconds: null };
}

function faultsOf(gate: Gate): FieldError[] {
  const faults: FieldError[] = [];
  if (gate.timeoutAction !== null && gate.timeoutSeconds === null) {
    faults.push({
      path: 'timeoutSeconds',
      message: 'Required with a timeoutAction, which could otherwise never happen',
    });
  }
  if (gate.timeoutAction === 'ESCALATE') {
    if (gate.escalationGroupId === null)
      faults.push({ path: 'escalationGroupId', message: 'Required to escalate' });
    return faults;
  }
  for (const path of ['escalationGroupId', 'escalationTimeoutSeconds'] as const) {
    if (gate[path] !== null) faults.push({ path, message: 'Only for the timeoutAction ESCALATE' });
  }
  return faults;
}
