import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { Notice } from '../../../ui/notice.tsx';
import { describeErrors } from '../values/field-values.ts';
import { placeOf } from './selection.ts';
import type { Editor } from './use-editor.ts';

interface EditorNoticesProps {
  editor: Editor;
  onOverwrite: () => void;
}

/** Why the draft cannot be saved as it is. */
export function EditorNotices({ editor, onOverwrite }: EditorNoticesProps): ReactNode {
  const { draft, errors, isBehind, discard } = editor;

  if (isBehind) {
    return (
      <Notice tone="waiting" banner announce="alert">
        <Group justify="space-between" gap="xs">
          Someone else saved this workflow while you were editing it.
          <Group gap="xs">
            <Button size="compact-xs" variant="default" onClick={discard}>
              Load theirs
            </Button>
            <Button size="compact-xs" variant="default" onClick={onOverwrite}>
              Overwrite with mine
            </Button>
          </Group>
        </Group>
      </Notice>
    );
  }

  if (errors.length === 0) return null;
  const unplaced = errors.filter((error) => placeOf(error, draft.steps) === undefined);

  return (
    <Notice tone="stopped" banner announce="alert">
      {unplaced.length > 0
        ? `Not saved. ${describeErrors(unplaced)}`
        : `Correct ${plural(errors.length, 'marked field')} before saving.`}
    </Notice>
  );
}
