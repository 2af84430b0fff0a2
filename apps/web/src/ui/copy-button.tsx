import { ActionIcon, Group, Tooltip } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface CopyProps {
  /** What is copied, to follow the word "Copy". */
  label: string;
  text: string;
}

export function CopyButton({ label, text }: CopyProps): ReactNode {
  const { copy, copied, error } = useClipboard();
  const Shape = copied ? IconCheck : IconCopy;
  const outcome = error ? 'The browser allows copying only over HTTPS' : 'Copied';

  return (
    <Tooltip label={outcome} disabled={!copied && !error} opened={copied || undefined}>
      <ActionIcon size="sm" c="dimmed" aria-label={`Copy ${label}`} onClick={() => copy(text)}>
        <Shape size={13} aria-hidden />
      </ActionIcon>
    </Tooltip>
  );
}

/** Enough of an id or hash to recognise it by. */
export function shorten(id: string): string {
  if (id.length <= 14) return id;
  // A time-ordered UUID starts like its neighbours, so its end tells it apart.
  return `…${id.slice(-8).toWellFormed()}`;
}

export function CopyableId({ label, text }: CopyProps): ReactNode {
  return (
    <Group component="span" display="inline-flex" gap={2} wrap="nowrap">
      <code title={text}>{shorten(text)}</code>
      <CopyButton label={label} text={text} />
    </Group>
  );
}
