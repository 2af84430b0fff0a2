import { lazy, Suspense, type ReactNode } from 'react';
import { Loading } from '../../../ui/loaded.tsx';
import type { DiagramProps } from './diagram-props.ts';

// React Flow is large, so a page shows its header and form first.
const Canvas = lazy(async () => ({ default: (await import('./canvas.tsx')).Canvas }));

/** A workflow's steps and the ways between them, for the editor and for a run alike. */
export function Diagram(props: DiagramProps): ReactNode {
  return (
    <Suspense fallback={<Loading />}>
      <Canvas {...props} />
    </Suspense>
  );
}
