import { useOptionsStore, useReactFlow, useViewportStore } from '@xyflow/react';
import { useEffectEvent, useLayoutEffect } from 'react';
import { readableZoom, reveal } from './framing.ts';
import type { Box } from './layout.ts';

interface Framing {
  show: (target: Box) => void;
  reset: () => void;
}

/** Fits the diagram to its pane, and keeps the selected step in view. */
export function useFraming(bounds: Box, selected: Box | undefined): Framing {
  const { getViewport, setViewport } = useReactFlow();
  const width = useViewportStore((state) => state.width);
  const height = useViewportStore((state) => state.height);
  const isReady = useOptionsStore((state) => Boolean(state.panZoom)) && width > 0 && height > 0;

  function show(target: Box | undefined, zoom = getViewport().zoom): void {
    if (!isReady) return;
    void setViewport(reveal({ ...getViewport(), zoom }, bounds, { width, height }, target));
  }

  function reset(): void {
    show(selected, readableZoom(bounds, { width, height }));
  }

  const onResize = useEffectEvent(reset);
  useLayoutEffect(() => onResize(), [isReady, width, height, bounds.width, bounds.height]);

  const onSelectionMove = useEffectEvent(() => show(selected));
  useLayoutEffect(() => onSelectionMove(), [selected?.y]);

  return { show, reset };
}
