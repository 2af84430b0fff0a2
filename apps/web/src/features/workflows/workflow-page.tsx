import { Button } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import type { Workflow } from '@signalbox/contracts';
import { IconLock, IconPencil, IconPlayerPlay } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import type { SearchProps } from '../../lib/search-params.ts';
import { LeaveGuard } from '../../ui/leave-guard.tsx';
import { TextLink } from '../../ui/link.tsx';
import { LoadedItem } from '../../ui/loaded.tsx';
import { notify } from '../../ui/notify.ts';
import { Page } from '../../ui/page.tsx';
import { StatusBadge } from '../../ui/status-badge.tsx';
import { ViewTabs } from '../../ui/view-tabs.tsx';
import { useCan } from '../access/index.ts';
import { workflowsQuery } from './api.ts';
import { DiscardButton } from './editor/discard-button.tsx';
import { EditorNotices } from './editor/editor-notices.tsx';
import { addressOf, findStep, placeOf } from './editor/selection.ts';
import { StepsView } from './editor/steps-view.tsx';
import { useEditor } from './editor/use-editor.ts';
import { RunDialog } from './runs/run-dialog.tsx';
import { RunHistory } from './runs/run-history.tsx';
import type { WorkflowSearch } from './search.ts';
import { useCatalog } from './use-catalog.ts';

const TABS = [
  { value: 'steps', label: 'Steps' },
  { value: 'runs', label: 'Runs' },
] as const;

type ViewProps = SearchProps<WorkflowSearch>;

export function WorkflowPage({ id, ...view }: ViewProps & { id: string }): ReactNode {
  return (
    <LoadedItem query={useQuery(workflowsQuery)} id={id} what="workflow">
      {(workflow) => <WorkflowView key={workflow.id} workflow={workflow} {...view} />}
    </LoadedItem>
  );
}

/** Holds the draft above the tabs, so that a look at the runs loses nothing. */
function WorkflowView({
  workflow,
  search,
  onSearch,
}: ViewProps & { workflow: Workflow }): ReactNode {
  const canManage = useCan('workflows:manage');
  const editor = useEditor(workflow, useCatalog().tools);
  const { draft, isDirty, isSaving } = editor;
  const canRun = useCan('workflows:run') && draft.steps.length > 0;
  const [isStarting, { open: start, close: cancelStart }] = useDisclosure();

  // A new step gets its lasting id when it is saved.
  const address = addressOf(findStep(draft.steps, search.step)) ?? search.step;
  useEffect(() => {
    if (address !== search.step) onSearch({ step: address }, { replace: true });
  }, [address, search.step, onSearch]);

  async function save(options?: { overwrite: boolean }): Promise<boolean> {
    if (isSaving) return false;
    if (!isDirty) return true;

    const errors = await editor.save(options);
    const places = errors.flatMap((error) => placeOf(error, draft.steps) ?? []);
    if (places.length > 0) {
      onSearch({ view: undefined, step: places.find((place) => place === address) ?? places[0] });
    }
    if (errors.length === 0) notify(`Saved ${draft.name}`);
    return errors.length === 0;
  }

  async function run(): Promise<void> {
    if (await save()) start();
  }

  useHotkeys([['mod+S', () => void save()]], [], true);

  const actions = (
    <>
      {isDirty && <DiscardButton editor={editor} />}
      {canManage && (
        <Button variant="default" disabled={!isDirty} loading={isSaving} onClick={() => save()}>
          Save
        </Button>
      )}
      {canRun && (
        <Button leftSection={<IconPlayerPlay size={15} aria-hidden />} onClick={run}>
          {isDirty ? 'Save and run' : 'Run'}
        </Button>
      )}
    </>
  );

  return (
    <Page
      title={workflow.name}
      parent={<TextLink to="/workflows">Workflows</TextLink>}
      status={<DraftStatus readOnly={!canManage} isDirty={isDirty} />}
      actions={actions}
    >
      <EditorNotices editor={editor} onOverwrite={() => void save({ overwrite: true })} />
      <ViewTabs
        label="Views of the workflow"
        tabs={TABS}
        value={search.view ?? 'steps'}
        onChange={(view) => onSearch({ view: view === 'steps' ? undefined : view })}
      >
        {search.view === 'runs' ? (
          <RunHistory workflow={workflow} search={search} onSearch={onSearch} />
        ) : (
          <StepsView
            key={editor.generation}
            editor={editor}
            readOnly={!canManage}
            selected={search.step}
            onSelect={(step) => onSearch({ step })}
          />
        )}
      </ViewTabs>
      {isDirty && <LeaveGuard what="workflow" />}
      {isStarting && <RunDialog workflow={workflow} onClose={cancelStart} />}
    </Page>
  );
}

function DraftStatus({ readOnly, isDirty }: { readOnly: boolean; isDirty: boolean }): ReactNode {
  if (readOnly) return <StatusBadge label="Read-only" tone="neutral" icon={IconLock} />;
  return isDirty && <StatusBadge label="Unsaved" tone="neutral" icon={IconPencil} />;
}
