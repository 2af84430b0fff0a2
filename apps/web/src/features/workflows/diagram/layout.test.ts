import { describe, expect, it } from 'vitest';
import { linksOf, type FlowStep } from '../flow.ts';
import { layOut, type Box, type Layout, type Point } from './layout.ts';

function conditions(targets: [next: string, otherwise: string][]): Layout {
  const steps = targets.map(([next, otherwise], index) => ({
    id: String(index),
    type: 'CONDITION' as FlowStep['type'],
    next,
    otherwise,
    height: index % 2 === 0 ? 56 : 80,
  }));
  return layOut(steps, linksOf(steps));
}

/** Three conditions, with their six answers led in every possible way. */
function everyLayout(): Layout[] {
  const pairs = (later: string[]) => {
    const targets = [...later, 'END', 'FAIL'];
    return targets.flatMap((next) => targets.map((other): [string, string] => [next, other]));
  };
  return pairs(['1', '2']).flatMap((first) =>
    pairs(['2']).flatMap((second) => pairs([]).map((third) => conditions([first, second, third]))),
  );
}

function crosses(from: Point, to: Point, box: Box): boolean {
  return (
    Math.max(from.x, to.x) > box.x &&
    Math.min(from.x, to.x) < box.x + box.width &&
    Math.max(from.y, to.y) > box.y &&
    Math.min(from.y, to.y) < box.y + box.height
  );
}

function laneOf({ routes }: Layout, from: string): number {
  return routes.find(({ link }) => link.from === from && link.when === false)!.points[1]!.x;
}

describe('layOut', () => {
  it('runs no line through a node', () => {
    const crossings = everyLayout().flatMap(({ boxes, routes }) =>
      routes.filter(({ points }) =>
        points
          .slice(1)
          .some((to, index) => [...boxes.values()].some((box) => crosses(points[index]!, to, box))),
      ),
    );
    expect(crossings).toEqual([]);
  });

  it('never puts one label on another', () => {
    for (const { routes } of everyLayout()) {
      expect(new Set(routes.map(({ labelAt }) => `${labelAt.x},${labelAt.y}`)).size).toBe(7);
    }
  });

  it('nests a short jump inside a long one, and merges jumps to the same step', () => {
    const layout = conditions([
      ['', 'END'],
      ['', '3'],
      ['', 'END'],
      ['', 'FAIL'],
    ]);
    expect(laneOf(layout, '1')).toBeLessThan(laneOf(layout, '0'));
    expect(laneOf(layout, '2')).toBe(laneOf(layout, '0'));
  });

  it('joins the start of an empty workflow to its end, with a gap for the first step', () => {
    const { boxes, routes, gaps } = conditions([]);
    expect([...boxes.keys()]).toEqual(['START', 'END']);
    expect(routes).toHaveLength(1);
    expect(gaps).toHaveLength(1);
  });
});
