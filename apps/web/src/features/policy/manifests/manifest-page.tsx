import { Group, Text } from '@mantine/core';
import type { Manifest, ManifestDetail } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { CopyButton } from '../../../ui/copy-button.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { agentManifestsQuery, manifestQuery } from './api.ts';
import { Differences } from './differences.tsx';
import { MANIFEST_LOOKS } from './looks.ts';
import { NotEnforced } from './not-enforced.tsx';
import { Standing } from './standing.tsx';
import { Capabilities, Limits } from './terms.tsx';
import { TransitionButtons } from './transition-buttons.tsx';
import { VersionList } from './version-list.tsx';

export function ManifestPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(manifestQuery(id))}>
      {(manifest) => <Review manifest={manifest} />}
    </Loaded>
  );
}

function Review({ manifest }: { manifest: ManifestDetail }): ReactNode {
  const { id, agentId, agentName, version, status } = manifest;
  const { data: versions } = useQuery(agentManifestsQuery(agentId));
  const others = versions?.filter((each) => each.id !== id) ?? [];

  return (
    <Page
      title={`${agentName}, version ${version}`}
      parent={<TextLink to="/manifests">Manifests</TextLink>}
      status={<StatusBadge {...MANIFEST_LOOKS[status]} />}
      actions={useCan('rules:manage') && <TransitionButtons manifest={manifest} others={others} />}
    >
      {versions && <Standing manifest={manifest} others={others} />}
      <ScrollRegion label="Manifest" prose>
        <Identity manifest={manifest} />
        <NotEnforced manifest={manifest} />
        <Differences manifest={manifest} />
        <Capabilities terms={manifest.terms} />
        <Limits manifest={manifest} />
        {others.length > 0 && (
          <Section title="Other versions">
            <VersionList manifests={others} />
          </Section>
        )}
        <Section title="Document">
          <Disclosure summary="As registered, with its secrets masked">
            <JsonBlock label="document" value={manifest.document} />
          </Disclosure>
        </Section>
      </ScrollRegion>
    </Page>
  );
}

function Identity({ manifest }: { manifest: Manifest }): ReactNode {
  const { agentId, agentName, agentVersion, hash, status, changedAt, changedBy, note } = manifest;

  return (
    <Facts>
      <Fact label="Agent">
        <Group gap={0} style={{ columnGap: '0.5rem' }}>
          <TextLink to="/agents/$id" params={{ id: agentId }}>
            {agentName}
          </TextLink>
          <Text c="dimmed">
            <code>{agentId}</code> {agentVersion && `· release ${agentVersion}`}
          </Text>
        </Group>
      </Fact>
      <Fact label="SHA-256">
        <Group gap={2} wrap="nowrap">
          <code>{hash}</code>
          <CopyButton label="hash" text={hash} />
        </Group>
      </Fact>
      <Fact label="Registered">
        <TimeAgo time={manifest.registeredAt} /> by {manifest.registeredBy}
      </Fact>
      {changedAt && (
        <Fact label={status === 'ACTIVE' ? 'Activated' : MANIFEST_LOOKS[status].label}>
          <TimeAgo time={changedAt} /> {changedBy && `by ${changedBy}`}
        </Fact>
      )}
      {note && <Fact label="Note">{note}</Fact>}
    </Facts>
  );
}
