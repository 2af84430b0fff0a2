import { Button, Group, Kbd, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { exportUrl } from '../api.ts';
import type { ApprovalSearch } from '../search.ts';

export function KeyHints({ canSelect }: { canSelect: boolean }): ReactNode {
  return (
    <Group gap="sm" visibleFrom="md">
      <KeyHint letter="J">next</KeyHint>
      <KeyHint letter="K">previous</KeyHint>
      {canSelect && <KeyHint letter="X">select</KeyHint>}
    </Group>
  );
}

function KeyHint({ letter, children }: { letter: string; children: string }): ReactNode {
  return (
    <Text size="xs" c="dimmed">
      <Kbd size="xs">{letter}</Kbd> {children}
    </Text>
  );
}

/** Every decision that passes the filters, on all pages. */
export function ExportButton({ search }: { search: ApprovalSearch }): ReactNode {
  return (
    <Button
      component="a"
      href={exportUrl(search)}
      download
      variant="default"
      leftSection={<IconDownload size={15} />}
    >
      Export CSV
    </Button>
  );
}
