import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { JsonObject, McpServerDetail, McpTool } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { showInvisible } from '../../lib/format.ts';
import { JsonBlock } from '../../ui/code-block.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Failure, Notice } from '../../ui/notice.tsx';
import { notify } from '../../ui/notify.ts';
import { Section } from '../../ui/section.tsx';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { ValueFields } from '../../ui/value-fields.tsx';
import { findChanges } from '../../ui/values/value-changes.ts';
import { ValueDiff } from '../../ui/values/value-diff.tsx';
import { acceptTools } from './api.ts';
import { TOOL_LOOKS } from './looks.ts';

/** The tools that wait for a person. What is on screen stays put, since that is what gets accepted. */
export function Review({ server }: { server: McpServerDetail }): ReactNode {
  const waiting = server.tools.filter(({ status }) => status === 'NEW' || status === 'CHANGED');
  const [seen, setSeen] = useState(waiting);
  const accept = useMutation({
    mutationFn: (tools: McpTool[]) => acceptTools(server.id, tools),
    onSuccess: (_server, tools) =>
      notify(`Accepted ${tools.length === 1 ? tools[0]?.remoteName : `${tools.length} tools`}`),
  });

  if (waiting.length === 0) return null;
  const shown = seen.filter((tool) => waiting.some((now) => now.remoteName === tool.remoteName));
  if (shown.length === 0) setSeen(waiting);
  const isOutdated = waiting.some((now) => !shown.some((tool) => isSame(tool, now)));

  const acceptAll = shown.length > 1 && (
    <Button
      variant="default"
      flex="none"
      disabled={accept.isPending}
      onClick={() => accept.mutate(shown)}
    >
      Accept all {shown.length}
    </Button>
  );
  const showLatest = (
    <Button variant="default" onClick={() => setSeen(waiting)}>
      Show the latest
    </Button>
  );

  return (
    <Section
      title="Waiting for review"
      hint="Models follow what a tool says about itself, so these cannot run until you accept them."
      action={acceptAll}
    >
      {isOutdated && (
        <Notice tone="waiting" announce="status" action={showLatest}>
          The server has changed its tools again since these were shown.
        </Notice>
      )}
      <Failure message={accept.error?.message} />
      {shown.map((tool) => (
        <Proposal
          key={tool.remoteName}
          tool={tool}
          isBusy={accept.isPending}
          onAccept={() => accept.mutate([tool])}
        />
      ))}
    </Section>
  );
}

interface ProposalProps {
  tool: McpTool;
  isBusy: boolean;
  onAccept: () => void;
}

function Proposal({ tool, isBusy, onAccept }: ProposalProps): ReactNode {
  const name = showInvisible(tool.remoteName);
  const offered = tool.offered as JsonObject;

  return (
    <Paper withBorder p="sm">
      <Stack gap="xs">
        <Group justify="space-between" wrap="nowrap">
          <Group gap="xs" miw={0}>
            <Title order={3} size="h3" style={{ overflowWrap: 'anywhere' }}>
              {name}
            </Title>
            <StatusBadge {...TOOL_LOOKS[tool.status]} />
          </Group>
          <Button flex="none" aria-label={`Accept ${name}`} disabled={isBusy} onClick={onAccept}>
            Accept
          </Button>
        </Group>
        {tool.accepted ? (
          <ValueDiff changes={findChanges(tool.accepted, offered)} />
        ) : (
          <>
            <ValueFields value={offered} />
            <Text c="dimmed">
              It would get the tier “{tool.suggestedPermission}”, and{' '}
              {tool.suggestedPermission === 'admin' ? 'need' : 'run without'} approval.
            </Text>
          </>
        )}
        <Disclosure summary="The whole definition as JSON">
          <JsonBlock label="definition" value={offered} />
        </Disclosure>
      </Stack>
    </Paper>
  );
}

function isSame(one: McpTool, other: McpTool): boolean {
  return one.remoteName === other.remoteName && one.version === other.version;
}
