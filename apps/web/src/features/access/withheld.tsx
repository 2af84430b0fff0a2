import { isPersonalLabel, personalLabel, sharedLabels } from '@signalbox/contracts';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMe } from './me.ts';

const LIST = new Intl.ListFormat('en');

interface LabelsProps {
  /** All that a reader needs. */
  labels: readonly string[];
}

/** As a phrase: `the labels “hr” and “legal”`. */
export function MissingLabels({ labels }: LabelsProps): ReactNode {
  const missing = useMissing(labels);
  return `the ${missing.length === 1 ? 'label' : 'labels'} ${LIST.format(missing)}`;
}

/** Stands in a row for what the user may not read. It is terse, since a row cuts its text short. */
export function Withheld({ what, labels }: LabelsProps & { what?: string }): ReactNode {
  const missing = LIST.format(useMissing(labels));
  const [why, brief] = useIsPrivate(labels)
    ? ["The session recalled its user's memories.", 'private']
    : [`It comes from labelled passages, and you lack ${missing}.`, `needs ${missing}`];

  return (
    <span title={why}>
      <IconLock size={13} style={{ verticalAlign: -2 }} aria-hidden />{' '}
      {what ? `${what} withheld` : 'Withheld'}: {brief}
    </span>
  );
}

/** They hold another user's personal label, which nobody can be given. */
export function useIsPrivate(labels: readonly string[]): boolean {
  const own = personalLabel(useMe().id);
  return labels.some((label) => isPersonalLabel(label) && label !== own);
}

function useMissing(all: readonly string[]): string[] {
  const held = useMe().labels;
  const labels = sharedLabels(all);
  const missing = labels.filter((label) => !held.includes(label));
  // The user's own labels are read apart from the content, so they can be a moment behind.
  return (missing.length > 0 ? missing : labels).map((label) => `“${label}”`);
}
