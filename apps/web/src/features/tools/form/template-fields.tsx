import { ActionIcon, Group, Input, NumberInput, Stack, Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AddRowButton } from '../../../ui/add-row-button.tsx';
import { Section } from '../../../ui/section.tsx';
import type { ToolValues } from './tool-values.ts';

const CODE = { input: { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: 12 } };

interface FieldsProps {
  fields: UseFormReturnType<ToolValues>;
}

export function TemplateFields({ fields }: FieldsProps): ReactNode {
  return (
    <Section title="Template" hint="An edit stays until the imported file changes the same field.">
      <Textarea
        label="Text"
        description="{{ .name }} is an argument or an option. Functions: conventions_for, search_for, file_read, grep, http_get, http_post, http_put, printf and urlquery."
        autosize
        minRows={3}
        maxRows={24}
        spellCheck={false}
        styles={CODE}
        {...fields.getInputProps('template.text')}
      />
      <OptionFields fields={fields} />
      <NumberInput
        label="Longest output (KB)"
        w={180}
        allowDecimal={false}
        {...fields.getInputProps('template.maxOutputKB')}
      />
    </Section>
  );
}

function OptionFields({ fields }: FieldsProps): ReactNode {
  const rows = fields.values.template.options;
  const setRows = (options: typeof rows) => fields.setFieldValue('template.options', options);

  return (
    <Input.Wrapper
      label="Options"
      labelElement="div"
      description='Fixed values that no model sees. urlAllowList, as in ["https://api.example"], limits where requests go.'
      error={fields.errors['template.options']}
    >
      <Stack gap={6}>
        {rows.map((row, index) => (
          <Group key={index} gap="xs" wrap="nowrap">
            <TextInput
              flex={2}
              aria-label={`Name of option ${index + 1}`}
              value={row.name}
              onChange={({ target }) => setRows(rows.with(index, { ...row, name: target.value }))}
            />
            <TextInput
              flex={3}
              aria-label={`Value of option ${index + 1}`}
              value={row.value}
              onChange={({ target }) => setRows(rows.with(index, { ...row, value: target.value }))}
            />
            <ActionIcon
              aria-label={`Remove option ${index + 1}`}
              onClick={() => setRows(rows.toSpliced(index, 1))}
            >
              <IconTrash size={15} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        <AddRowButton onClick={() => setRows([...rows, { name: '', value: '' }])}>
          Add option
        </AddRowButton>
      </Stack>
    </Input.Wrapper>
  );
}
