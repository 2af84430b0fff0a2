import { Button, Popover, Stack, Text } from '@mantine/core';
import type { Session, SessionVerification } from '@signalbox/contracts';
import { IconShield, IconShieldCheck, IconShieldX } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { path, request } from '../../../lib/api.ts';
import { formatCount } from '../../../lib/format.ts';
import { Failure } from '../../../ui/notice.tsx';
import type { StatusLook } from '../../../ui/status-badge.tsx';
import { VerificationReport } from '../verification-report.tsx';

const VERIFIED: StatusLook = { label: 'Verified', tone: 'clear', icon: IconShieldCheck };
const BROKEN: StatusLook = { label: 'Verification failed', tone: 'stopped', icon: IconShieldX };
const CHECKING: StatusLook = { label: 'Verifying…', tone: 'neutral', icon: IconShield };
const UNCHECKED: StatusLook = { label: 'Not verified', tone: 'neutral', icon: IconShield };

/** Whether the session's hash chain holds. */
export function ChainState({ session }: { session: Session }): ReactNode {
  // It reads the whole chain, so it runs when the status changes or on request, not at each event.
  const { data, error, refetch } = useQuery({
    queryKey: ['verification', session.id, session.status],
    queryFn: () => request<SessionVerification>('GET', path`/sessions/${session.id}/verify`),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const { label, tone, icon: Shape } = lookOf(data, error);

  return (
    <Popover width={340} position="bottom-end" shadow="md" onOpen={() => void refetch()}>
      <Popover.Target>
        <Button
          variant="subtle"
          color="gray"
          c="var(--tone)"
          data-tone={tone}
          leftSection={<Shape size={15} />}
        >
          {label}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="xs">
          <Failure message={error?.message} />
          {data && <VerificationReport verification={data} />}
          <Text c="dimmed">
            Each event holds the hash of the one before it. {data?.valid && describeSigning(data)}
          </Text>
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}

function lookOf(verification: SessionVerification | undefined, error: Error | null): StatusLook {
  if (error) return UNCHECKED;
  if (!verification) return CHECKING;
  return verification.valid ? VERIFIED : BROKEN;
}

function describeSigning({ signedThrough, checked }: SessionVerification): string {
  return signedThrough >= checked
    ? 'A signed checkpoint covers them all.'
    : `A signed checkpoint covers the first ${formatCount(signedThrough)}; the next follows within seconds.`;
}
