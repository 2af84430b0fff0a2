import { Input, SegmentedControl } from '@mantine/core';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Loading } from '../../../ui/loaded.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { PropertyList } from './property-list.tsx';
import { readSchema, writeSchema } from './schema-edits.ts';

const JsonEditor = lazy(async () => ({
  default: (await import('../../../ui/json-editor.tsx')).JsonEditor,
}));

interface SchemaEditorProps {
  text: string;
  error: ReactNode;
  onChange: (text: string) => void;
}

/** A tool's JSON Schema, as a form or as JSON. */
export function SchemaEditor({ text, error, onChange }: SchemaEditorProps): ReactNode {
  const [view, setView] = useState<'form' | 'json'>('form');
  const schema = readSchema(text);

  return (
    <Section
      title="Arguments"
      hint="Every call is checked against these before it runs."
      action={
        <SegmentedControl
          size="xs"
          flex="none"
          aria-label="View of the arguments"
          value={view}
          onChange={setView}
          data={[
            { value: 'form', label: 'Form', disabled: schema === null },
            { value: 'json', label: 'JSON' },
          ]}
        />
      }
    >
      {view === 'form' && schema ? (
        <PropertyList schema={schema} onChange={(edited) => onChange(writeSchema(edited))} />
      ) : (
        <Suspense fallback={<Loading />}>
          <JsonEditor label="JSON Schema" initialText={text} onChange={onChange} />
        </Suspense>
      )}
      {schema === null && <Input.Error>This is not a JSON object yet.</Input.Error>}
      <Failure message={typeof error === 'string' ? `Arguments: ${error}` : null} />
    </Section>
  );
}
