import type { FieldError, Tool, Workflow } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError } from '../../../lib/api.ts';
import { updateWorkflow } from '../api.ts';
import { checkDraft, followSteps, recheckJumps } from '../draft/draft-errors.ts';
import {
  isSameDefinition,
  toDraft,
  toRequest,
  withStoredIds,
  type WorkflowDraft,
} from '../draft/workflow-draft.ts';
import { isWithin } from '../values/field-values.ts';

interface EditorState {
  draft: WorkflowDraft;
  /** The stored version that the draft started from. */
  base: Workflow;
  /** The draft as it was when it last matched `base`. */
  saved: WorkflowDraft;
  errors: FieldError[];
  /** Changes when the draft is replaced, so that inputs with a state of their own start afresh. */
  generation: number;
}

export interface Editor extends EditorState {
  isDirty: boolean;
  isSaving: boolean;
  /** Someone else has saved since the draft was started. */
  isBehind: boolean;
  /** Errors at or below the path `edited` are cleared. */
  edit: (change: Partial<WorkflowDraft>, edited?: string) => void;
  discard: () => void;
  /** Resolves to what kept it from being saved, if anything did. */
  save: (options?: { overwrite: boolean }) => Promise<FieldError[]>;
}

/** The draft of a workflow. It is plain state: a form library's copies would break exact numbers. */
export function useEditor(stored: Workflow, tools: readonly Tool[]): Editor {
  const [state, setState] = useState(() => startFrom(stored, 0));
  const { draft, base, saved, generation } = state;

  const saving = useMutation({
    mutationFn: ({ sent, over }: { sent: WorkflowDraft; over: Workflow }) =>
      updateWorkflow(over, toRequest(sent)),
    onSuccess: (answer, { sent }) =>
      setState((current) => ({
        ...current,
        draft: withStoredIds(current.draft, sent, answer),
        saved: withStoredIds(sent, sent, answer),
        base: answer,
      })),
  });

  const isDirty = !isSameDefinition(draft, saved);
  const isBehind = stored.version > base.version && !saving.isPending;
  const discard = (): void => setState(startFrom(stored, generation + 1));
  if (isBehind && !isDirty) discard();

  function edit(change: Partial<WorkflowDraft>, edited?: string): void {
    setState((current) => {
      const changed = { ...current.draft, ...change };
      const kept = current.errors.filter((error) => !edited || !isWithin(error, edited));
      const errors = followSteps(kept, current.draft.steps, changed.steps);
      return { ...current, draft: changed, errors: recheckJumps(errors, changed.steps) };
    });
  }

  function show(found: FieldError[]): FieldError[] {
    const firstOfEachField = found.filter(
      (error) => found.find(({ path }) => path === error.path) === error,
    );
    setState((current) => ({
      ...current,
      errors: followSteps(firstOfEachField, draft.steps, current.draft.steps),
    }));
    return found;
  }

  async function save({ overwrite } = { overwrite: false }): Promise<FieldError[]> {
    const found = show(checkDraft(draft, tools));
    if (found.length > 0) return found;

    const over = overwrite ? stored : base;
    return saving.mutateAsync({ sent: dropLostIds(draft, over), over }).then(
      () => [],
      (error: Error) => show(toFieldErrors(error)),
    );
  }

  // A draft that is back at what is stored has nothing left to correct.
  const errors = isDirty ? state.errors : [];
  return { ...state, errors, isDirty, isSaving: saving.isPending, isBehind, edit, discard, save };
}

function startFrom(stored: Workflow, generation: number): EditorState {
  const draft = toDraft(stored);
  return { draft, saved: draft, base: stored, errors: [], generation };
}

/** A step that someone else has removed meanwhile is sent as a new one. */
function dropLostIds(draft: WorkflowDraft, stored: Workflow): WorkflowDraft {
  const steps = draft.steps.map((step) => ({
    ...step,
    storedId: stored.steps.find(({ id }) => id === step.storedId)?.id,
  }));
  return { ...draft, steps };
}

function toFieldErrors(error: Error): FieldError[] {
  const errors = error instanceof ApiError ? error.problem.errors : undefined;
  return errors?.length ? errors : [{ path: '', message: error.message }];
}
