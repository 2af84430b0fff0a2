import type { StepType } from '@signalbox/contracts';
import {
  IconArrowsSplit,
  IconHandStop,
  IconRobot,
  IconTool,
  IconTransform,
  type Icon,
} from '@tabler/icons-react';

export const STEP_TYPE_LOOKS: Record<StepType, { label: string; icon: Icon }> = {
  AGENT: { label: 'Agent', icon: IconRobot },
  TOOL: { label: 'Tool', icon: IconTool },
  APPROVAL: { label: 'Approval', icon: IconHandStop },
  CONDITION: { label: 'Condition', icon: IconArrowsSplit },
  TRANSFORM: { label: 'Transform', icon: IconTransform },
};
