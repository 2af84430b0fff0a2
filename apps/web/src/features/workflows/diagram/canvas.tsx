import '@xyflow/react/base.css';
import { ActionIcon, useComputedColorScheme } from '@mantine/core';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import { Background, Panel, ReactFlow, ReactFlowProvider, useReactFlow } from '@xyflow/react';
import type { FocusEvent, ReactNode } from 'react';
import type { DiagramProps } from './diagram-props.ts';
import classes from './diagram.module.css';
import { toElements } from './elements.ts';
import { InsertNode } from './insert-node.tsx';
import { LinkEdge } from './link-edge.tsx';
import { StepNode, TerminalNode } from './nodes.tsx';
import { useFraming } from './use-framing.ts';

const NODE_TYPES = { step: StepNode, terminal: TerminalNode, insert: InsertNode };
const EDGE_TYPES = { link: LinkEdge };

/** The layout is ours and each node is a plain button, so React Flow only draws, pans and zooms. */
const VIEW_ONLY = {
  nodesDraggable: false,
  nodesConnectable: false,
  nodesFocusable: false,
  edgesFocusable: false,
  elementsSelectable: false,
  disableKeyboardA11y: true,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
  zoomOnDoubleClick: false,
};

export function Canvas(props: DiagramProps): ReactNode {
  return (
    <ReactFlowProvider>
      <Flow {...props} />
    </ReactFlowProvider>
  );
}

function Flow(props: DiagramProps): ReactNode {
  const { nodes, edges, layout } = toElements(props);
  const { bounds } = layout;
  const framing = useFraming(bounds, layout.boxes.get(props.selected));
  const { zoomIn, zoomOut } = useReactFlow();

  // Only for the keyboard: a node that moved under a pressed pointer would miss its click.
  function followFocus({ target }: FocusEvent): void {
    if (!target.matches(':focus-visible')) return;
    const id = target.closest<HTMLElement>('.react-flow__node')?.dataset.id;
    const node = nodes.find((each) => each.id === id);
    if (node) framing.show({ ...node.position, width: node.width, height: node.height });
  }

  return (
    <div className={classes.canvas}>
      <ReactFlow
        {...VIEW_ONLY}
        aria-label="Diagram"
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        forceColorMode={useComputedColorScheme()}
        panOnScroll
        panOnScrollSpeed={1}
        minZoom={0.2}
        maxZoom={1.5}
        translateExtent={[
          [bounds.x, bounds.y],
          [bounds.x + bounds.width, bounds.y + bounds.height],
        ]}
        onFocus={followFocus}
      >
        <Background gap={20} />
        <Panel position="top-right">
          <ActionIcon.Group>
            <ActionIcon variant="default" aria-label="Zoom out" onClick={() => zoomOut()}>
              <IconMinus size={15} aria-hidden />
            </ActionIcon>
            <ActionIcon variant="default" aria-label="Reset the zoom" onClick={framing.reset}>
              <IconFocusCentered size={15} aria-hidden />
            </ActionIcon>
            <ActionIcon variant="default" aria-label="Zoom in" onClick={() => zoomIn()}>
              <IconPlus size={15} aria-hidden />
            </ActionIcon>
          </ActionIcon.Group>
        </Panel>
      </ReactFlow>
    </div>
  );
}
