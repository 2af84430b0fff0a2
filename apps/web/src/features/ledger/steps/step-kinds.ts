import type { StepType } from '@signalbox/contracts';
import {
  IconArrowsSplit,
  IconHandStop,
  IconRobot,
  IconTool,
  IconTransform,
  type Icon,
} from '@tabler/icons-react';

export const STEP_KINDS: Record<StepType, { label: string; purpose: string; icon: Icon }> = {
  AGENT: { label: 'Agent', purpose: 'Give an agent a prompt', icon: IconRobot },
  TOOL: { label: 'Tool', purpose: 'Call a tool, without a model', icon: IconTool },
  APPROVAL: { label: 'Approval', purpose: 'Wait for a person to decide', icon: IconHandStop },
  CONDITION: { label: 'Condition', purpose: 'Go one way or another', icon: IconArrowsSplit },
  TRANSFORM: { label: 'Transform', purpose: 'Reshape earlier outputs', icon: IconTransform },
};
