import { NumberInput, SimpleGrid, Text, TextInput } from '@mantine/core';
import { createPriceSchema, type Price } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionalNumber } from '../../lib/use-api-form.ts';
import { useResourceForm } from '../../lib/use-resource-form.ts';
import { SidePanel } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';

const RATES = [
  { field: 'inputPerMillion', label: 'Input' },
  { field: 'outputPerMillion', label: 'Output' },
  { field: 'cacheReadPerMillion', label: 'Cache read', placeholder: 'As input' },
  { field: 'cacheWritePerMillion', label: 'Cache write', placeholder: 'As input' },
];

interface PriceFormProps {
  price: Price | undefined;
  onClose: () => void;
}

export function PriceForm({ price, onClose }: PriceFormProps): ReactNode {
  const form = useResourceForm({
    route: '/prices',
    id: price?.id,
    initialValues: {
      model: price?.model ?? '',
      inputPerMillion: price?.inputPerMillion ?? '',
      outputPerMillion: price?.outputPerMillion ?? '',
      cacheReadPerMillion: price?.cacheReadPerMillion ?? '',
      cacheWritePerMillion: price?.cacheWritePerMillion ?? '',
    },
    toRequest: (values) => ({
      model: values.model,
      inputPerMillion: optionalNumber(values.inputPerMillion),
      outputPerMillion: optionalNumber(values.outputPerMillion),
      cacheReadPerMillion: optionalNumber(values.cacheReadPerMillion) ?? null,
      cacheWritePerMillion: optionalNumber(values.cacheWritePerMillion) ?? null,
    }),
    schema: createPriceSchema,
    onDone: onClose,
  });

  return (
    <SidePanel title={price?.model ?? 'New price'} onClose={onClose}>
      <Form form={form} submitLabel={price ? 'Save' : 'Create price'} onCancel={onClose}>
        <TextInput
          label="Model"
          description="Exactly as an agent names it."
          data-autofocus
          {...form.fields.getInputProps('model')}
        />
        <SimpleGrid cols={2}>
          {RATES.map(({ field, ...input }) => (
            <NumberInput
              key={field}
              leftSection="$"
              {...input}
              {...form.fields.getInputProps(field)}
            />
          ))}
        </SimpleGrid>
        <Text c="dimmed">US dollars for a million tokens.</Text>
      </Form>
    </SidePanel>
  );
}
