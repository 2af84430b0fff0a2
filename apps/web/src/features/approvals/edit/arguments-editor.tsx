import { Button, Group, Input, SegmentedControl, Text } from '@mantine/core';
import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import { IconRestore } from '@tabler/icons-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { Loading } from '../../../ui/loaded.tsx';
import { ObjectInputs } from './draft-inputs.tsx';
import { readJson, toObject, toObjectDraft, type ObjectDraft } from './draft.ts';

const JsonEditor = lazy(async () => ({
  default: (await import('../../../ui/json-editor.tsx')).JsonEditor,
}));

interface ArgumentsEditorProps {
  /** What they are called: “arguments” or “data”. */
  name: string;
  /** What a reset goes back to. */
  original: JsonObject;
  initial: JsonObject;
  schema: JsonObject;
  /** Undefined while the arguments cannot be read. */
  onChange: (edited: JsonObject | undefined) => void;
}

/** A call's arguments, as a form or as JSON. */
export function ArgumentsEditor(props: ArgumentsEditorProps): ReactNode {
  const { name, original, initial, schema, onChange } = props;
  // The JSON view holds text, and the form a draft.
  const [content, setContent] = useState<ObjectDraft | string>(toObjectDraft(initial, schema));
  const value = read(content);

  function edit(edited: ObjectDraft | string): void {
    setContent(edited);
    onChange(read(edited));
  }

  function showAs(view: 'form' | 'json'): void {
    if (value === undefined) return;
    setContent(view === 'form' ? toObjectDraft(value, schema) : JSON.stringify(value, null, 2));
  }

  return (
    <>
      <Group justify="space-between">
        <SegmentedControl
          size="xs"
          aria-label={`View of the ${name}`}
          disabled={value === undefined}
          value={typeof content === 'string' ? 'json' : 'form'}
          onChange={showAs}
          data={[
            { value: 'form', label: 'Form' },
            { value: 'json', label: 'JSON' },
          ]}
        />
        <Button
          variant="subtle"
          leftSection={<IconRestore size={15} />}
          onClick={() => edit(toObjectDraft(original, schema))}
        >
          Reset
        </Button>
      </Group>
      {typeof content === 'string' ? (
        <Suspense fallback={<Loading />}>
          <JsonEditor label={`${humanize(name)} as JSON`} initialText={content} onChange={edit} />
          {value === undefined && <Input.Error>This is not a JSON object yet.</Input.Error>}
        </Suspense>
      ) : (
        <>
          <ObjectInputs draft={content} schema={schema} onChange={edit} />
          {content.fields.length === 0 && (
            <Text c="dimmed">There are no fields. You can add some as JSON.</Text>
          )}
        </>
      )}
    </>
  );
}

function read(content: ObjectDraft | string): JsonObject | undefined {
  if (typeof content !== 'string') return toObject(content);
  const value = readJson(content);
  return isJsonObject(value) ? value : undefined;
}
