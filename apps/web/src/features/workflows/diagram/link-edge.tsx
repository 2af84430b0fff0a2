import type { Edge, EdgeProps } from '@xyflow/react';
import type { ReactNode } from 'react';
import classes from './diagram.module.css';
import type { Point, Route } from './layout.ts';

const CORNER = 8;
const ARROW = { length: 6, spread: 4 };
const LABEL = { width: 38, height: 16 };

/** `isTaken` is undefined outside a run. */
export type LinkEdgeType = Edge<{ route: Route; isTaken: boolean | undefined }, 'link'>;

export function LinkEdge({ data }: EdgeProps<LinkEdgeType>): ReactNode {
  if (!data) return null;
  const { link, points, labelAt } = data.route;

  return (
    <g className={classes.link} data-taken={data.isTaken}>
      <path className={classes.line} d={toRoundedPath(points)} />
      <polygon className={classes.arrow} points={toArrowhead(points)} />
      {link.when !== undefined && (
        <g className={classes.label} transform={`translate(${labelAt.x} ${labelAt.y})`}>
          <rect x={-LABEL.width / 2} y={-LABEL.height / 2} rx={4} {...LABEL} />
          <text>{String(link.when)}</text>
        </g>
      )}
    </g>
  );
}

function toRoundedPath(points: Point[]): string {
  const commands = points.map((point, index) => {
    const before = points[index - 1];
    const after = points[index + 1];
    if (!before) return `M ${format(point)}`;
    if (!after) return `L ${format(point)}`;

    const entry = format(towards(point, before, CORNER));
    return `L ${entry} Q ${format(point)} ${format(towards(point, after, CORNER))}`;
  });
  return commands.join(' ');
}

function toArrowhead(points: Point[]): string {
  const [before, tip] = points.slice(-2);
  if (!before || !tip) return '';

  const { x, y } = towards(tip, before, ARROW.length);
  const [dx, dy] = before.x === tip.x ? [ARROW.spread, 0] : [0, ARROW.spread];
  return [tip, { x: x - dx, y: y - dy }, { x: x + dx, y: y + dy }].map(format).join(' ');
}

/** Every line is level or upright. */
function towards(from: Point, to: Point, distance: number): Point {
  return {
    x: from.x + Math.sign(to.x - from.x) * distance,
    y: from.y + Math.sign(to.y - from.y) * distance,
  };
}

function format({ x, y }: Point): string {
  return `${x},${y}`;
}
