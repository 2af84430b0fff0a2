import { shallowEqual } from '@mantine/hooks';
import type { StepType } from '@signalbox/contracts';
import { IconPlus } from '@tabler/icons-react';
import type { Node, NodeProps } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { StepMenu } from '../step-menu.tsx';
import classes from './nodes.module.css';

type Gap = {
  index: number;
  /** The name of the step below it. */
  before: string | undefined;
  onInsert: (index: number, type: StepType) => void;
};

export type InsertNodeType = Node<Gap, 'insert'>;

/** Rendering a menu for every gap at each keystroke would make typing lag in a long workflow. */
export const InsertNode = memo(InsertButton, (old, next) => shallowEqual(old.data, next.data));

function InsertButton({ data: { index, before, onInsert } }: NodeProps<InsertNodeType>): ReactNode {
  return (
    <StepMenu onChoose={(type) => onInsert(index, type)}>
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
