import { NativeSelect, NumberInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FieldsProps } from './source-values.ts';

const EXTRACT_OPTIONS = [
  { value: 'null', label: 'If it is an archive' },
  { value: 'true', label: 'Always' },
  { value: 'false', label: 'Never' },
];

export function OriginFields({ fields }: FieldsProps): ReactNode {
  const { type } = fields.values.origin;
  if (type === 'SITE') return <SiteFields fields={fields} />;

  return (
    <>
      {type === 'GIT' && (
        <>
          <TextInput
            label="Repository"
            placeholder="https://git.example.com/team/handbook.git"
            description="Its HTTP(S) address. An administrator may also give a path on the server."
            {...fields.getInputProps('origin.repo')}
          />
          <TextInput
            label="Branch, tag or commit"
            placeholder="The default branch"
            {...fields.getInputProps('origin.ref')}
          />
        </>
      )}
      {type === 'HTTP' && (
        <>
          <TextInput
            label="Address"
            type="url"
            placeholder="https://example.com/docs.tar.gz"
            description="One file, or a zip or tar.gz archive."
            {...fields.getInputProps('origin.url')}
          />
          <NativeSelect
            label="Unpack it"
            data={EXTRACT_OPTIONS}
            {...fields.getInputProps('origin.extract')}
          />
        </>
      )}
      {type === 'FOLDER' && (
        <TextInput
          label="Folder"
          description="On the server, under one of the roots in SIGNALBOX_SOURCE_ROOTS."
          {...fields.getInputProps('origin.folder')}
        />
      )}
      <Textarea
        label="Paths"
        description="One pattern a line, such as docs/**/*.md. Two stars alone take every file."
        rows={2}
        spellCheck={false}
        {...fields.getInputProps('origin.paths')}
      />
    </>
  );
}

function SiteFields({ fields }: FieldsProps): ReactNode {
  const whole = { allowDecimal: false, allowNegative: false };

  return (
    <>
      <Textarea
        label="Start pages"
        placeholder="https://example.com/docs/"
        description="One address a line. Links are followed within the same site, and robots.txt is obeyed."
        rows={2}
        spellCheck={false}
        {...fields.getInputProps('origin.urls')}
      />
      <SimpleGrid cols={3} spacing="xs">
        <NumberInput label="Link depth" {...whole} {...fields.getInputProps('origin.maxDepth')} />
        <NumberInput label="Page limit" {...whole} {...fields.getInputProps('origin.maxPages')} />
        <NumberInput label="KB a page" {...whole} {...fields.getInputProps('origin.maxPageKb')} />
      </SimpleGrid>
    </>
  );
}
