import { Button, Text } from '@mantine/core';
import type { McpServerDetail, McpTool } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { showInvisible } from '../../lib/format.ts';
import { DataTable, type Column } from '../../ui/data-table.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Section } from '../../ui/section.tsx';
import { Absent, StatusBadge } from '../../ui/status-badge.tsx';
import { TOOL_LOOKS } from './looks.ts';
import { RestoreDialog } from './restore-dialog.tsx';

export function ServerTools({ server }: { server: McpServerDetail }): ReactNode {
  const [restoring, setRestoring] = useState<McpTool>();
  const columns: Column<McpTool>[] = [
    { header: 'Name', kind: 'wrap', cell: (tool) => <Name tool={tool} /> },
    {
      header: 'Description',
      kind: 'main',
      secondary: true,
      cell: ({ accepted, offered }) => <Absent>{(accepted ?? offered)?.description}</Absent>,
    },
    {
      header: 'Status',
      cell: (tool) => (
        <>
          <StatusBadge {...TOOL_LOOKS[tool.status]} />
          {tool.status === 'REMOVED' && (
            <Button variant="subtle" ml="xs" onClick={() => setRestoring(tool)}>
              Add again
            </Button>
          )}
        </>
      ),
    },
  ];

  return (
    <Section title="Tools" hint="Open a tool to set its gate and limits, or to test it.">
      {server.tools.length === 0 ? (
        <Absent>The server offers no tools.</Absent>
      ) : (
        <DataTable
          label="Tools"
          columns={columns}
          rows={server.tools}
          idOf={({ remoteName }) => remoteName}
        />
      )}
      {restoring && (
        <RestoreDialog
          serverId={server.id}
          tool={restoring}
          onClose={() => setRestoring(undefined)}
        />
      )}
    </Section>
  );
}

function Name({ tool: { toolId, name, remoteName, note } }: { tool: McpTool }): ReactNode {
  return (
    <>
      {toolId === null ? (
        showInvisible(remoteName)
      ) : (
        <TextLink to="/tools/$id" params={{ id: toolId }} fw={500}>
          {name}
        </TextLink>
      )}
      {note !== null && (
        <Text size="xs" c="dimmed">
          {note}
        </Text>
      )}
    </>
  );
}
