import type { Manifest, ManifestStatus } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { MANIFEST_LOOKS } from './looks.ts';

const STANDINGS: Record<Exclude<ManifestStatus, 'ACTIVE'>, string> = {
  PENDING: 'This version awaits review.',
  SUSPENDED: 'This version is suspended.',
  REVOKED: 'This version is revoked for good.',
  SUPERSEDED: 'This version has been replaced.',
};

/** For a manifest that is not in force: what governs the agent instead. */
export function Standing({
  manifest,
  others,
}: {
  manifest: Manifest;
  others: Manifest[];
}): ReactNode {
  const { status } = manifest;
  if (status === 'ACTIVE') return null;

  const inForce = others.find((other) => other.status === 'ACTIVE');
  return (
    <Notice tone={inForce ? 'neutral' : MANIFEST_LOOKS[status].tone} banner>
      {STANDINGS[status]}{' '}
      {inForce ? (
        <>
          <TextLink to="/manifests/$id" params={{ id: inForce.id }} underline="always">
            Version {inForce.version}
          </TextLink>{' '}
          is in force.
        </>
      ) : (
        'With no version in force, every tool call of the agent is blocked.'
      )}
    </Notice>
  );
}
