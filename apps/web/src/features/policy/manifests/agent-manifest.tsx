import type { Agent } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Failure, Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { agentManifestsQuery } from './api.ts';
import { VersionList } from './version-list.tsx';

/** A section of an agent's page. A hosted agent, which seldom has a manifest, gets it only with one. */
export function AgentManifest({ agent }: { agent: Agent }): ReactNode {
  const canRead = useCan('rules:read');
  const { data: manifests, error } = useQuery({
    ...agentManifestsQuery(agent.id),
    enabled: canRead,
  });
  if (!canRead || (agent.kind === 'HOSTED' && !manifests?.length)) return null;

  const current =
    manifests?.filter(({ status }, index) => index === 0 || status === 'ACTIVE') ?? [];
  const isBlocked = current.length > 0 && current.every(({ status }) => status !== 'ACTIVE');

  return (
    <Section
      title="Manifest"
      hint={manifests?.length === 0 && 'It has none, so it may call any tool that the rules allow.'}
      action={
        manifests &&
        manifests.length > current.length && (
          <TextLink to="/manifests" search={{ agentId: agent.id }}>
            All versions
          </TextLink>
        )
      }
    >
      <Failure message={error?.message} />
      {isBlocked && (
        <Notice tone="waiting">No version is active, so its tool calls are blocked.</Notice>
      )}
      {current.length > 0 && <VersionList manifests={current} />}
    </Section>
  );
}
