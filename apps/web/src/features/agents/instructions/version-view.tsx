import { Button, NativeSelect } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Agent, InstructionVersion, InstructionVersionSummary } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { LongText } from '../../../ui/long-text.tsx';
import { PlainText } from '../../../ui/markdown.tsx';
import { Section } from '../../../ui/section.tsx';
import { TextDiff } from '../../../ui/text-diff.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { versionQuery } from './api.ts';
import { RestoreDialog } from './restore-dialog.tsx';

interface VersionViewProps {
  agent: Agent;
  version: InstructionVersion;
  /** Default: the version before it. */
  against: number | undefined;
  onCompare: (against: number) => void;
  onRestored: (asVersion: number) => void;
}

export function VersionView(props: VersionViewProps): ReactNode {
  const { agent, version, against, onCompare, onRestored } = props;
  const canRestore = useCan('agents:manage') && version.instructions !== agent.instructions;
  const [isRestoring, restoring] = useDisclosure();
  const others = Array.from(
    { length: agent.instructionsVersion },
    (_each, index) => agent.instructionsVersion - index,
  ).filter((number) => number !== version.version);
  const other = others.find((number) => number === (against ?? version.version - 1)) ?? others[0];

  return (
    <>
      <Section
        title={`Version ${version.version}`}
        hint={<Provenance version={version} />}
        action={
          canRestore && (
            <Button variant="default" flex="none" onClick={restoring.open}>
              Restore
            </Button>
          )
        }
      >
        {other !== undefined && (
          <>
            <NativeSelect
              label="Compared with"
              maw={240}
              value={other}
              data={others.map((number) => ({ value: `${number}`, label: `Version ${number}` }))}
              onChange={(event) => onCompare(Number(event.currentTarget.value))}
            />
            <Changes agentId={agent.id} version={version} other={other} />
          </>
        )}
      </Section>
      <Section title="Full text" hint={version.instructions === '' && 'It is empty.'}>
        <LongText text={version.instructions}>{(shown) => <PlainText text={shown} />}</LongText>
      </Section>
      {isRestoring && (
        <RestoreDialog
          agent={agent}
          version={version}
          onRestored={onRestored}
          onClose={restoring.close}
        />
      )}
    </>
  );
}

/** Always from the older text to the newer. */
function Changes(props: {
  agentId: string;
  version: InstructionVersion;
  other: number;
}): ReactNode {
  const { agentId, version, other } = props;

  return (
    <Loaded query={useQuery(versionQuery(agentId, other))}>
      {(compared) => {
        const [older, newer] = other < version.version ? [compared, version] : [version, compared];
        return <TextDiff before={older.instructions} after={newer.instructions} />;
      }}
    </Loaded>
  );
}

export function Provenance({ version }: { version: InstructionVersionSummary }): ReactNode {
  const { createdBy, createdAt, restoredFrom } = version;
  if (createdBy === null) return 'From before versions were kept';

  return (
    <>
      {createdBy} · <TimeAgo time={createdAt} />
      {restoredFrom !== null && ` · restores version ${restoredFrom}`}
    </>
  );
}
