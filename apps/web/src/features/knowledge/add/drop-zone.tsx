import { CloseButton, Group, Input, Stack, Text, VisuallyHidden } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { LIMITS } from '@signalbox/contracts';
import { IconUpload } from '@tabler/icons-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { formatBytes } from '../wording.ts';
import classes from './add.module.css';

interface DropZoneProps {
  files: File[];
  error: ReactNode;
  onChange: (files: File[]) => void;
  onError: (message: string) => void;
}

/** It takes any kind of file: the server goes by content, and says why it cannot read one. */
export function DropZone({ files, error, onChange, onError }: DropZoneProps): ReactNode {
  const [isOver, setOver] = useState(false);

  // A file dropped beside the zone would otherwise be opened by the browser, in place of the app.
  useWindowEvent('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  useWindowEvent('drop', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });

  function add(added: File[]): void {
    // The later of two namesakes would replace the earlier on the server too.
    onChange([...new Map([...files, ...added].map((file) => [file.name, file])).values()]);
  }

  function drop({ dataTransfer }: DragEvent): void {
    setOver(false);
    const items = [...dataTransfer.items];
    const loose = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    add(loose.flatMap((item) => item.getAsFile() ?? []));
    if (loose.length < items.length) onError('A folder was left out. Drop the files in it instead');
  }

  return (
    <Stack gap="xs">
      <div onDragOver={() => setOver(true)} onDragLeave={() => setOver(false)} onDrop={drop}>
        <label
          className={classes.zone}
          data-over={isOver || undefined}
          data-invalid={error ? true : undefined}
        >
          <IconUpload size={22} aria-hidden />
          <Text span fw={500}>
            Drop files here, or choose them
          </Text>
          <Text span size="xs" c="dimmed">
            PDF, DOCX, text, Markdown, CSV, JSON or HTML, up to {formatBytes(LIMITS.documentBytes)}{' '}
            each. A file replaces the document of the same name.
          </Text>
          <VisuallyHidden>
            <input
              type="file"
              multiple
              onChange={({ target }) => {
                add([...(target.files ?? [])]);
                // Or choosing the same file again would report no change.
                target.value = '';
              }}
            />
          </VisuallyHidden>
        </label>
        {error && (
          <Input.Error role="alert" mt={5}>
            {error}
          </Input.Error>
        )}
      </div>
      {files.length > 0 && (
        <ul className={classes.chosen} aria-label="Chosen files">
          {files.map((file) => (
            <Group key={file.name} component="li" gap="xs" py={4} wrap="nowrap">
              <Text flex={1} truncate>
                {file.name}
              </Text>
              <Text size="xs" c="dimmed">
                {formatBytes(file.size)}
              </Text>
              <CloseButton
                size="sm"
                aria-label={`Remove ${file.name}`}
                onClick={() => onChange(files.filter((each) => each !== file))}
              />
            </Group>
          ))}
        </ul>
      )}
    </Stack>
  );
}
