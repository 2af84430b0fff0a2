import { expect, it } from 'vitest';
import { readableZoom, reveal } from './framing.ts';

const PANE = { width: 800, height: 600 };
const LONG = { x: -200, y: 0, width: 400, height: 3000 };
const SCROLLED = { x: 400, y: -100, zoom: 1 };

const stepAt = (y: number) => ({ x: -150, y, width: 300, height: 50 });

it('shrinks a diagram to fit a narrow pane, but not to fit a long workflow', () => {
  expect(readableZoom(LONG, { width: 200, height: 600 })).toBe(0.5);
  expect(readableZoom(LONG, PANE)).toBe(0.8);
});

it('centres a diagram that fits', () => {
  const view = reveal({ x: 7, y: 7, zoom: 1 }, { ...LONG, height: 200 }, PANE, undefined);
  expect(view).toEqual({ x: 400, y: 200, zoom: 1 });
});

it('scrolls only for a step that is out of view, and never past the end', () => {
  expect(reveal(SCROLLED, LONG, PANE, stepAt(300))).toEqual(SCROLLED);
  expect(reveal(SCROLLED, LONG, PANE, stepAt(1000)).y).toBe(-498);
  expect(reveal(SCROLLED, LONG, PANE, stepAt(2950)).y).toBe(-2400);
});
