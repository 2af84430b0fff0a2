import type { Box, Point } from './layout.ts';

export interface Size {
  width: number;
  height: number;
}

export interface View extends Point {
  zoom: number;
}

/** Below this, text is hard to read, so a longer workflow scrolls instead. */
const SMALLEST_READABLE = 0.8;
const CLEARANCE = 48;

/** The zoom at which the whole width shows, and the whole height too if that stays readable. */
export function readableZoom(bounds: Box, pane: Size): number {
  const byHeight = Math.max(SMALLEST_READABLE, pane.height / bounds.height);
  return Math.min(1, pane.width / bounds.width, byHeight);
}

/** Moves the view no further than it takes to show `target`. A diagram that fits is centred. */
export function reveal(view: View, bounds: Box, pane: Size, target: Box | undefined): View {
  const { zoom } = view;

  function along(axis: keyof Point, length: keyof Size): number {
    const atStart = -bounds[axis] * zoom;
    const spare = pane[length] - bounds[length] * zoom;
    if (spare >= 0) return atStart + spare / 2;

    let offset = view[axis];
    if (target) {
      const least = CLEARANCE - target[axis] * zoom;
      const most = pane[length] - CLEARANCE - (target[axis] + target[length]) * zoom;
      offset = Math.max(least, Math.min(most, offset));
    }
    return Math.min(atStart, Math.max(atStart + spare, offset));
  }

  return { x: along('x', 'width'), y: along('y', 'height'), zoom };
}
