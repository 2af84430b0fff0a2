import { END_RUN, FAIL_RUN } from '@signalbox/contracts';
import { START, type Link } from '../flow.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Route {
  link: Link;
  points: Point[];
  /** The middle of its "true" or "false". */
  labelAt: Point;
}

export interface Layout {
  /** By the id of a step, or `START`, `END` and, if any step leads there, `FAIL`. */
  boxes: Map<string, Box>;
  routes: Route[];
  /** The middle of the gap above each step, and of that above the end. */
  gaps: Point[];
  bounds: Box;
}

const STEP_WIDTH = 312;
const TERMINAL = { width: 96, height: 32 };
const GAP = 40;
const MARGIN = 20;
/** Far enough out for a label between a step and the lane. */
const FIRST_LANE = 60;
const LANE_SPACING = 16;
/** Jumps arrive above where they leave, so one lane can end at a step and begin again there. */
const PORTS = { arrival: -16, departure: 2, departureIfFalse: 18 };

/**
 * Steps stand in one column, in their order, with x = 0 at its middle. Jumps run down lanes on
 * its right, and the ways to `FAIL` down one on its left, so no line can cross a step.
 */
export function layOut(steps: readonly { id: string; height: number }[], links: Link[]): Layout {
  const column = [
    { id: START, ...TERMINAL },
    ...steps.map(({ id, height }) => ({ id, height, width: STEP_WIDTH })),
    { id: END_RUN, ...TERMINAL },
  ];

  const boxes = new Map<string, Box>();
  const gaps: Point[] = [];
  let y = 0;
  for (const { id, width, height } of column) {
    if (id !== START) gaps.push({ x: 0, y: y - GAP / 2 });
    boxes.set(id, { x: -width / 2, y, width, height });
    y += height + GAP;
  }

  if (links.some(({ to }) => to === FAIL_RUN)) {
    const x = -STEP_WIDTH / 2 - FIRST_LANE - TERMINAL.width / 2;
    boxes.set(FAIL_RUN, { ...TERMINAL, x, y: y - GAP - TERMINAL.height });
  }

  const rowOf = (id: string): number => column.findIndex((each) => each.id === id);
  const jumps = links.filter((link) => link.to !== FAIL_RUN && !isStraight(link, links, rowOf));
  const lanes = assignLanes(jumps, rowOf);

  const routes = links.flatMap((link): Route[] => {
    const from = boxes.get(link.from);
    const to = boxes.get(link.to);
    if (!from || !to) return [];
    if (link.to === FAIL_RUN) return [routeToFailure(link, from, to)];
    if (!jumps.includes(link)) return [routeStraight(link, from, to)];
    return [routeJump(link, from, to, lanes.get(link.to) ?? 0)];
  });

  return { boxes, routes, gaps, bounds: boundsOf([...boxes.values()], routes) };
}

/** If both answers of a condition lead to the following step, "false" goes round. */
function isStraight(link: Link, links: Link[], rowOf: (id: string) => number): boolean {
  if (rowOf(link.to) !== rowOf(link.from) + 1) return false;
  return links.find(({ from, to }) => from === link.from && to === link.to) === link;
}

/** The lane of each target: jumps to one step merge. Short lanes lie inside, so few lines cross. */
function assignLanes(jumps: Link[], rowOf: (id: string) => number): Map<string, number> {
  const spans = [...new Set(jumps.map(({ to }) => to))].map((target) => ({
    target,
    top: Math.min(...jumps.filter(({ to }) => to === target).map(({ from }) => rowOf(from))),
    bottom: rowOf(target),
  }));
  spans.sort((one, other) => one.bottom - one.top - (other.bottom - other.top));

  const lanes = new Map<string, number>();
  for (const { target, top, bottom } of spans) {
    const overlapping = spans.filter((other) => other.top < bottom && top < other.bottom);
    const taken = new Set(overlapping.map((other) => lanes.get(other.target)));
    let lane = 0;
    while (taken.has(lane)) lane++;
    lanes.set(target, lane);
  }
  return lanes;
}

function routeStraight(link: Link, from: Box, to: Box): Route {
  const points = [
    { x: 0, y: from.y + from.height },
    { x: 0, y: to.y },
  ];
  return { link, points, labelAt: { x: 32, y: to.y - GAP / 2 } };
}

function routeJump(link: Link, from: Box, to: Box, lane: number): Route {
  const side = from.x + from.width;
  const x = side + FIRST_LANE + lane * LANE_SPACING;
  const departure = departureOf(link, from);
  const arrival = to.y + to.height / 2 + (link.to === END_RUN ? 0 : PORTS.arrival);

  const points = [
    { x: side, y: departure },
    { x, y: departure },
    { x, y: arrival },
    { x: to.x + to.width, y: arrival },
  ];
  return { link, points, labelAt: { x: side + FIRST_LANE / 2 - 2, y: departure } };
}

function routeToFailure(link: Link, from: Box, to: Box): Route {
  const x = to.x + to.width / 2;
  const departure = departureOf(link, from);

  const points = [
    { x: from.x, y: departure },
    { x, y: departure },
    { x, y: to.y },
  ];
  return { link, points, labelAt: { x: from.x - FIRST_LANE / 2 + 2, y: departure } };
}

function departureOf({ when }: Link, from: Box): number {
  return from.y + from.height / 2 + (when === false ? PORTS.departureIfFalse : PORTS.departure);
}

function boundsOf(boxes: Box[], routes: Route[]): Box {
  const xs = [
    ...boxes.flatMap(({ x, width }) => [x, x + width]),
    ...routes.flatMap(({ points }) => points.map(({ x }) => x)),
  ];
  const left = Math.min(...xs);
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height));

  return {
    x: left - MARGIN,
    y: -MARGIN,
    width: Math.max(...xs) - left + 2 * MARGIN,
    height: bottom + 2 * MARGIN,
  };
}
