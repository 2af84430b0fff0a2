import { VisuallyHidden } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Handle, Position, type Node, type NodeProps } from '@xyflow/react';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { STEP_KINDS, terminalLook } from '../looks.ts';
import type { DiagramStep } from './diagram-props.ts';
import classes from './nodes.module.css';

type Selection = { isSelected: boolean; onSelect: () => void };

export type StepNodeType = Node<Selection & { step: DiagramStep }, 'step'>;
export type TerminalNodeType = Node<Selection & { isReached: boolean }, 'terminal'>;

export function StepNode({ data }: NodeProps<StepNodeType>): ReactNode {
  const { type, name, summary, status, warning, isBypassed } = data.step;
  const { icon: Shape } = STEP_KINDS[type];

  return (
    <>
      <button
        type="button"
        className={classes.step}
        data-tone={status?.tone}
        data-bypassed={isBypassed}
        aria-current={data.isSelected}
        onClick={data.onSelect}
      >
        <span className={classes.kind}>
          <Shape size={17} aria-hidden />
        </span>
        <span className={classes.name} title={name}>
          {name}
        </span>
        {status && <StatusBadge {...status} />}
        <span className={classes.summary}>{summary}</span>
        {warning && (
          <span className={classes.warning} data-tone="waiting">
            <IconAlertTriangle size={13} aria-hidden />
            <span>{warning}</span>
          </span>
        )}
      </button>
      <Handles />
    </>
  );
}

export function TerminalNode({ id, data }: NodeProps<TerminalNodeType>): ReactNode {
  const { label, tone, icon: Shape } = terminalLook(id);

  return (
    <>
      <button
        type="button"
        className={classes.terminal}
        data-tone={data.isReached ? tone : undefined}
        aria-current={data.isSelected}
        onClick={data.onSelect}
      >
        <Shape size={14} aria-hidden />
        {label}
        {data.isReached && <VisuallyHidden>reached</VisuallyHidden>}
      </button>
      <Handles />
    </>
  );
}

/** React Flow draws an edge only between handles. They are hidden: the layout says where it runs. */
function Handles(): ReactNode {
  return (
    <>
      <Handle type="target" position={Position.Top} className={classes.handle} aria-hidden />
      <Handle type="source" position={Position.Bottom} className={classes.handle} aria-hidden />
    </>
  );
}
