import { IconPlus } from '@tabler/icons-react';
import type { StepType } from '@signalbox/contracts';
import type { Node, NodeProps } from '@xyflow/react';
import type { ReactNode } from 'react';
import { StepMenu } from '../step-menu.tsx';
import classes from './nodes.module.css';

export type InsertNodeType = Node<
  { before: string | undefined; onInsert: (type: StepType) => void },
  'insert'
>;

export function InsertNode({ data: { before, onInsert } }: NodeProps<InsertNodeType>): ReactNode {
  return (
    <StepMenu onChoose={onInsert}>
      <button
        type="button"
        className={classes.insert}
        aria-label={before === undefined ? 'Add a step at the end' : `Add a step before ${before}`}
      >
        <IconPlus size={12} aria-hidden />
      </button>
    </StepMenu>
  );
}
