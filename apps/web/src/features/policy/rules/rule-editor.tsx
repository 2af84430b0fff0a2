import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { CreateRule, Rule } from '@signalbox/contracts';
import { IconLock, IconPencil, IconPlayerPause } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteResource } from '../../../lib/queries.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { Form } from '../../../ui/form.tsx';
import { LeaveGuard, LossDialog } from '../../../ui/leave-guard.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page } from '../../../ui/page.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import type { RuleSearch } from '../search.ts';
import { BacktestPanel } from './backtest/backtest-panel.tsx';
import { draftOf } from './form/draft.ts';
import { RuleFields } from './form/rule-fields.tsx';
import { useRuleForm, type RuleForm } from './form/use-rule-form.ts';
import { VersionHistory } from './history/version-history.tsx';
import { RuleSummary } from './rule-summary.tsx';
import { exampleFor } from './try/example.ts';
import { TryPanel } from './try/try-panel.tsx';
import { Workbench } from './workbench.tsx';

interface RuleEditorProps extends SearchProps<RuleSearch> {
  /** What the form begins with. */
  start: CreateRule;
  saved?: Rule;
  /** In place of `saved`, for a rule that no longer exists. */
  deleted?: Rule;
}

export function RuleEditor({ start, saved, deleted, ...view }: RuleEditorProps): ReactNode {
  const canManage = useCan('rules:manage');
  const form = useRuleForm(start, saved);
  const draft = draftOf(form);
  const stored = saved ?? deleted;

  return (
    <Page
      title={stored?.name ?? 'New rule'}
      parent={<TextLink to="/rules">Rules</TextLink>}
      status={
        <>
          {saved?.enabled === false && (
            <StatusBadge label="Off" tone="neutral" icon={IconPlayerPause} />
          )}
          {!canManage && <StatusBadge label="Read-only" tone="neutral" icon={IconLock} />}
          {form.isDirty && <StatusBadge label="Unsaved" tone="neutral" icon={IconPencil} />}
        </>
      }
      actions={canManage && saved && <DeleteButton rule={saved} />}
    >
      {deleted && (
        <Notice tone="waiting" banner announce="status">
          This rule has been deleted. {canManage && 'You can create it again from what is here.'}
        </Notice>
      )}
      {form.isBehind && saved && <OvertakenNotice rule={saved} onLoad={form.discard} />}
      <Workbench
        {...view}
        rule={
          canManage ? (
            <EditableRule form={form} isNew={!saved} />
          ) : (
            stored && <RuleSummary rule={stored} />
          )
        }
        trial={<TryPanel draft={draft} example={exampleFor(start)} />}
        backtest={<BacktestPanel draft={draft} />}
        history={
          stored && (
            <VersionHistory
              id={stored.id}
              current={saved}
              isDirty={form.isDirty}
              onRestored={form.show}
            />
          )
        }
      />
      {form.isDirty && <LeaveGuard what="rule" />}
    </Page>
  );
}

function EditableRule({ form, isNew }: { form: RuleForm; isNew: boolean }): ReactNode {
  const [isDiscarding, { open, close }] = useDisclosure();
  const navigate = useNavigate();
  const canDiscard = !isNew && form.isDirty;

  function discard(): void {
    form.discard();
    close();
  }

  return (
    <>
      <Form
        form={form}
        submitLabel={isNew ? 'Create rule' : 'Save'}
        cancelLabel={canDiscard ? 'Discard' : 'Cancel'}
        onCancel={canDiscard ? open : () => void navigate({ to: '/rules' })}
        long
      >
        <RuleFields fields={form.fields} />
      </Form>
      {isDiscarding && (
        <LossDialog verb="Discard" what="rule" onConfirm={discard} onClose={close} />
      )}
    </>
  );
}

function OvertakenNotice({ rule, onLoad }: { rule: Rule; onLoad: () => void }): ReactNode {
  return (
    <Notice
      tone="waiting"
      banner
      announce="alert"
      action={
        <Button size="compact-xs" variant="default" onClick={onLoad}>
          Load theirs
        </Button>
      }
    >
      {rule.updatedBy} saved version {rule.version} while you were editing. Saving replaces it.
    </Notice>
  );
}

function DeleteButton({ rule }: { rule: Rule }): ReactNode {
  const navigate = useNavigate();

  async function destroy(): Promise<void> {
    await deleteResource('/rules', rule.id);
    await navigate({ to: '/rules', ignoreBlocker: true });
  }

  return (
    <DestroyButton
      name={rule.name}
      consequence="It stops applying at once. Its past decisions stay in the ledger."
      destroy={destroy}
    />
  );
}
