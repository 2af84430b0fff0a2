import { Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { SigningKey, Verification } from '@signalbox/contracts';
import { IconKey, IconShieldCheck } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Fragment, type ReactNode } from 'react';
import { request } from '../../lib/api.ts';
import { formatTime } from '../../lib/format.ts';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Loaded, Loading } from '../../ui/loaded.tsx';
import { Failure } from '../../ui/notice.tsx';
import { VerificationReport } from '../ledger/index.ts';

export function VerifyLedgerButton(): ReactNode {
  const check = useMutation({ mutationFn: () => request<Verification>('GET', '/ledger/verify') });

  return (
    <>
      <Button leftSection={<IconShieldCheck size={15} />} onClick={() => check.mutate()}>
        Verify the ledger
      </Button>
      {!check.isIdle && (
        <Dialog title="Ledger verification" onClose={check.reset}>
          <Stack>
            <Text c="dimmed">
              Recomputes the hash of every event in every session and in this log, and checks them
              against the signed checkpoints.
            </Text>
            {check.isPending && <Loading />}
            {check.data && <VerificationReport verification={check.data} />}
            <Failure message={check.error?.message} />
          </Stack>
        </Dialog>
      )}
    </>
  );
}

export function PublicKeyButton(): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      <Button variant="default" leftSection={<IconKey size={15} />} onClick={open}>
        Public key
      </Button>
      {isOpen && (
        <Dialog title="Public key" onClose={close}>
          <PublicKey />
        </Dialog>
      )}
    </>
  );
}

function PublicKey(): ReactNode {
  const key = useQuery({
    queryKey: ['signing-key'],
    queryFn: () => request<SigningKey>('GET', '/ledger/key'),
  });

  return (
    <Loaded query={key}>
      {({ algorithm, publicKey, retiredKeys }) => (
        <Stack gap="sm">
          <Text>This {algorithm} key checks the signatures on checkpoints and exports.</Text>
          <CodeBlock label="public key" text={publicKey} />
          <Text>Keep a copy elsewhere. With it, anyone can check an export without a server:</Text>
          <CodeBlock label="command" text={`signalbox verify session.json --key ${publicKey}`} />
          {retiredKeys.toReversed().map((retired) => (
            <Fragment key={retired.publicKey}>
              <Text>
                Exports from before {formatTime(retired.retiredAt)} have this retired key:
              </Text>
              <CodeBlock label="retired key" text={retired.publicKey} />
            </Fragment>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
