import { MultiSelect, NativeSelect, NumberInput, SimpleGrid, TextInput } from '@mantine/core';
import type { RetryBackoff } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import type { Option } from '../../../lib/options.ts';
import { DurationInput } from '../../../ui/duration-input.tsx';
import { Section } from '../../../ui/section.tsx';
import { alertChannelsQuery } from '../api.ts';
import type { FieldsProps } from './schedule-values.ts';

const BACKOFFS: Option<RetryBackoff>[] = [
  { value: 'FIXED', label: 'The same each time' },
  { value: 'EXPONENTIAL', label: 'Twice as long each time' },
];

export function FailureFields({ fields }: FieldsProps): ReactNode {
  const { getInputProps, values, errors } = fields;
  const { data: channels = [] } = useQuery(alertChannelsQuery);
  const showsDelay = Number(values.maxRetries) > 0 || errors.retryDelaySeconds !== undefined;

  return (
    <Section title="If a run fails">
      <SimpleGrid cols={{ base: 1, xs: 3 }} verticalSpacing="xs">
        <NumberInput
          label="Retries"
          description="Each starts over and may repeat tool calls."
          placeholder="0"
          allowDecimal={false}
          {...getInputProps('maxRetries')}
        />
        {showsDelay && (
          <>
            <DurationInput
              label="First retry after"
              placeholder="0"
              {...getInputProps('retryDelaySeconds')}
            />
            <NativeSelect label="Later waits" data={BACKOFFS} {...getInputProps('retryBackoff')} />
          </>
        )}
      </SimpleGrid>
      <MultiSelect
        label="Alert channels"
        description={`Told ${values.targetType === 'SUITE' ? 'when a check regresses, ' : ''}when the last attempt fails, or when a forgotten approval blocks the schedule.`}
        data={channels.map(({ id, name, kind }) => ({
          value: id,
          label: `${name} (${humanize(kind)})`,
        }))}
        searchable
        nothingFoundMessage="No channel found. An administrator adds them under Notifications."
        {...getInputProps('alertChannelIds')}
      />
      <TextInput
        type="url"
        label="Failure webhook"
        placeholder="https://"
        description="Gets a POST when the last attempt fails. Its host must be public, or listed in SIGNALBOX_ALLOW_HOSTS."
        autoComplete="off"
        {...getInputProps('failureWebhookUrl')}
      />
    </Section>
  );
}
