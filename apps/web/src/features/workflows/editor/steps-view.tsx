import { randomId, useCallbackRef } from '@mantine/hooks';
import { LIMITS, type StepType } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { useStepKeys } from '../../../lib/use-shortcuts.ts';
import { SplitView } from '../../../ui/split-view.tsx';
import { Diagram } from '../diagram/diagram.tsx';
import { insertStep } from '../draft/step-edits.ts';
import { isTerminal, START } from '../flow.ts';
import { useCatalog } from '../use-catalog.ts';
import { toDiagramSteps } from './diagram-steps.ts';
import { addressOf, findStep } from './selection.ts';
import { StepPanel } from './step-panel.tsx';
import { EndPanel, StartPanel } from './terminal-panels.tsx';
import type { Editor } from './use-editor.ts';

interface StepsViewProps {
  editor: Editor;
  readOnly: boolean;
  selected: string | undefined;
  onSelect: (id: string | undefined) => void;
}

/** The diagram of a draft, beside the form of whatever is selected in it. */
export function StepsView({ editor, readOnly, selected, onSelect }: StepsViewProps): ReactNode {
  const { steps } = editor.draft;
  const catalog = useCatalog();
  const [addedId, setAddedId] = useState<string>();

  const step = findStep(steps, selected);
  const terminal = isTerminal(selected) ? selected : START;
  const canInsert = !readOnly && steps.length < LIMITS.workflowSteps;

  function select(id: string | undefined): void {
    setAddedId(undefined);
    onSelect(addressOf(findStep(steps, id)) ?? id);
  }

  const insert = useCallbackRef((index: number, type: StepType) => {
    const id = randomId('new-');
    editor.edit({ steps: insertStep(steps, index, type, id) });
    setAddedId(id);
    onSelect(id);
  });

  useStepKeys(steps, step ? steps.indexOf(step) : -1, ({ id }) => select(id));

  function renderPanel(): ReactNode {
    const shared = { editor, readOnly };
    if (step) {
      const isFresh = step.id === addedId;
      return (
        <StepPanel key={step.id} {...shared} step={step} isFresh={isFresh} onSelect={select} />
      );
    }
    if (terminal !== START) return <EndPanel id={terminal} />;
    return <StartPanel {...shared} onAddFirst={(type) => insert(0, type)} />;
  }

  return (
    <SplitView
      emphasis="list"
      list={
        <Diagram
          steps={toDiagramSteps(steps, editor.errors, catalog)}
          selected={step?.id ?? terminal}
          onSelect={select}
          onInsert={canInsert ? insert : undefined}
        />
      }
      detail={renderPanel()}
      isDetailOpen={selected !== undefined}
      backLabel="Diagram"
      onBack={() => select(undefined)}
    />
  );
}
