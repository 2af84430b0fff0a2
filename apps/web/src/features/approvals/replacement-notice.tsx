import { Stack } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../ui/code-block.tsx';
import { Notice } from '../../ui/notice.tsx';

/** Warns that approving does something other than what was asked for, and shows what. */
export function ReplacementNotice({ approval }: { approval: Approval }): ReactNode {
  const { status, replacement } = approval;
  if (status !== 'PENDING' || replacement === null) return null;

  return (
    <Stack gap="xs">
      <Notice tone="waiting">
        <b>Approving will not run the tool.</b> The workflow goes on with this output, which a
        reviewer gave in its place.
      </Notice>
      <JsonBlock label="replacement output" value={replacement.output} />
    </Stack>
  );
}
