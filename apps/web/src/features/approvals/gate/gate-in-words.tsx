import type { Gate } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useGroups } from '../use-groups.ts';
import { describeGate } from './describe-gate.ts';

export function GateInWords({ gate }: { gate: Gate }): ReactNode {
  return describeGate(gate, useGroups().nameOf);
}
