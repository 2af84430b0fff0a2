import { Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Tone } from '../../ui/status-badge.tsx';

/** A bar for a figure that stands beside it, and so hidden from screen readers. */
export function Meter({ share, tone }: { share: number; tone: Tone }): ReactNode {
  return (
    <Progress.Root size={6} bg="var(--line)" data-tone={tone} aria-hidden>
      <Progress.Section value={Math.min(share, 1) * 100} color="var(--tone)" withAria={false} />
    </Progress.Root>
  );
}
