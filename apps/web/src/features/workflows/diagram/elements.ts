import { END_RUN } from '@signalbox/contracts';
import type { Node } from '@xyflow/react';
import { linksOf } from '../flow.ts';
import { terminalLook } from '../looks.ts';
import type { DiagramProps } from './diagram-props.ts';
import type { InsertNodeType } from './insert-node.tsx';
import { layOut, type Box, type Layout, type Route } from './layout.ts';
import type { LinkEdgeType } from './link-edge.tsx';
import type { StepNodeType, TerminalNodeType } from './nodes.tsx';

const STEP_HEIGHT = 56;
const WARNING_HEIGHT = 24;
const INSERT_SIZE = 24;

type Placement = Pick<Node, 'position' | 'measured'> & Pick<Box, 'width' | 'height'>;
type DiagramNode = (StepNodeType | TerminalNodeType | InsertNodeType) & Placement;

interface Elements {
  /** From top to bottom, which is the order that the Tab key takes. */
  nodes: DiagramNode[];
  edges: LinkEdgeType[];
  layout: Layout;
}

/** The diagram as React Flow takes it. */
export function toElements(props: DiagramProps): Elements {
  const { steps, selected, onSelect, path, onInsert } = props;
  const layout = layOut(
    steps.map(({ id, warning }) => ({ id, height: STEP_HEIGHT + (warning ? WARNING_HEIGHT : 0) })),
    linksOf(steps),
  );

  const nodes = [...layout.boxes].map(([id, box]): DiagramNode => {
    const step = steps.find((each) => each.id === id);
    const selection = { isSelected: id === selected, onSelect: () => onSelect(id) };
    if (step) return { id, ...place(box), type: 'step', data: { step, ...selection } };

    const isReached = path?.some(({ to }) => to === id) ?? false;
    return { id, ...place(box), type: 'terminal', data: { isReached, ...selection } };
  });

  if (onInsert) {
    for (const [index, { x, y }] of layout.gaps.entries()) {
      const corner = { x: x - INSERT_SIZE / 2, y: y - INSERT_SIZE / 2 };
      const below = steps[index];
      nodes.push({
        id: `above-${below?.id ?? END_RUN}`,
        ...place({ ...corner, width: INSERT_SIZE, height: INSERT_SIZE }),
        type: 'insert',
        data: { index, before: below?.name, onInsert },
      });
    }
  }
  nodes.sort((one, other) => one.position.y - other.position.y);

  const edges = layout.routes.map((route) => toEdge(route, props));
  return { nodes, edges, layout };
}

/** Without `measured`, React Flow would drop a node's edges and measure it anew at each render. */
function place({ x, y, width, height }: Box): Placement {
  return {
    position: { x, y },
    width,
    height,
    measured: { width, height },
  };
}

function toEdge(route: Route, { steps, path }: DiagramProps): LinkEdgeType {
  const { from, to, when } = route.link;
  const isTaken = path?.some((link) => link.from === from && link.when === when);
  const nameOf = (id: string): string =>
    steps.find((step) => step.id === id)?.name ?? terminalLook(id).label;
  const condition = when === undefined ? '' : ` if ${when}`;

  return {
    id: `${from}-${when}`,
    source: from,
    target: to,
    type: 'link',
    ariaLabel: `${nameOf(from)} to ${nameOf(to)}${condition}${isTaken ? ', taken' : ''}`,
    // Where jumps share a lane, the one that was taken lies on top.
    zIndex: isTaken ? 0 : -1,
    data: { route, isTaken },
  };
}
