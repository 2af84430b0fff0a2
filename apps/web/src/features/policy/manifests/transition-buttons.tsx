import { Button } from '@mantine/core';
import type { Manifest, ManifestStatus } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import type { Transition } from './api.ts';
import { TransitionDialog } from './transition-dialog.tsx';

const TRANSITIONS: Record<ManifestStatus, Transition[]> = {
  PENDING: ['revoke', 'activate'],
  ACTIVE: ['revoke', 'suspend'],
  SUSPENDED: ['revoke', 'activate'],
  REVOKED: [],
  SUPERSEDED: [],
};

export function TransitionButtons(props: { manifest: Manifest; others: Manifest[] }): ReactNode {
  const [chosen, choose] = useState<Transition>();

  return (
    <>
      {TRANSITIONS[props.manifest.status].map((transition) => (
        <Button
          key={transition}
          variant={transition === 'activate' ? 'filled' : 'default'}
          onClick={() => choose(transition)}
        >
          {humanize(transition)}
        </Button>
      ))}
      {chosen && (
        <TransitionDialog {...props} transition={chosen} onClose={() => choose(undefined)} />
      )}
    </>
  );
}
