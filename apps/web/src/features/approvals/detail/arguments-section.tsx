import { Button, Group } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { IconEye, IconEyeOff } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { CopyButton } from '../../../ui/copy-button.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { revealArguments } from '../api.ts';
import { containsMask } from '../masks.ts';
import { contentName } from '../wording.ts';
import { ArgumentFields } from './argument-fields.tsx';

export function ArgumentsSection({ approval }: { approval: Approval }): ReactNode {
  const canReveal = useCan('approvals:reveal');
  // Secrets leave memory with the component.
  const reveal = useMutation({ mutationFn: () => revealArguments(approval.id), gcTime: 0 });
  const shown = reveal.data?.arguments ?? approval.arguments;
  const isMasked = containsMask(approval.arguments);
  const isGate = approval.kind === 'STEP';

  const actions = (
    <Group gap={4} wrap="nowrap">
      {isMasked && canReveal && (
        <Button
          variant="subtle"
          leftSection={reveal.data ? <IconEyeOff size={15} /> : <IconEye size={15} />}
          loading={reveal.isPending}
          onClick={() => (reveal.data ? reveal.reset() : reveal.mutate())}
        >
          {reveal.data ? 'Mask again' : 'Reveal'}
        </Button>
      )}
      <CopyButton label={contentName(approval)} text={JSON.stringify(shown, null, 2)} />
    </Group>
  );

  return (
    <Section
      title={isGate ? 'Data under review' : 'Arguments'}
      hint={
        isMasked &&
        !reveal.data &&
        `Secrets are masked here. The ${isGate ? 'next step' : 'tool'} gets the real values.`
      }
      action={actions}
    >
      <ArgumentFields id={approval.id} value={shown} />
      <Failure message={reveal.error?.message} />
    </Section>
  );
}
