import type { StepType } from '@signalbox/contracts';
import type { StatusLook } from '../../../ui/status-badge.tsx';
import type { FlowStep, Link } from '../flow.ts';

export interface DiagramStep extends FlowStep {
  name: string;
  summary: string;
  status?: StatusLook;
  /** A line of its own under the summary. */
  warning?: string;
  /** A run does not, or did not, pass through it. */
  isBypassed: boolean;
}

export interface DiagramProps {
  steps: readonly DiagramStep[];
  /** The id of a step, or `START`, `END` or `FAIL`. */
  selected: string;
  onSelect: (id: string) => void;
  /** In a run, the way that it has come. */
  path?: readonly Link[];
  /** In the editor, offers a new step in every gap. */
  onInsert?: (index: number, type: StepType) => void;
}
