import type { Approval, Gate } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useGroups } from '../use-groups.ts';
import { describeGate } from './describe-gate.ts';

interface GateInWordsProps {
  gate: Gate;
  /** Of the requests that it raises. By default they are tool calls. */
  kind?: Approval['kind'];
}

export function GateInWords({ gate, kind }: GateInWordsProps): ReactNode {
  return describeGate(gate, useGroups().nameOf, kind);
}
