import { cellsOf, type Suite } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { useCan } from '../../access/index.ts';

const LIST = new Intl.ListFormat('en');

/** Names the targets and sources that cells use, and that stand for nothing yet. */
export function UnmappedNotice({ suite }: { suite: Suite }): ReactNode {
  const canManage = useCan('checks:manage');
  const cells = cellsOf(suite);
  const targets = suite.targets.filter(
    ({ name, agentId }) => agentId === null && cells.some(({ target }) => target === name),
  );
  const sources = suite.sources.filter(
    ({ name, collectionId }) =>
      collectionId === null && cells.some(({ source }) => source === name),
  );
  const needs = [
    ...(suite.targets.length === 0 ? ['a target'] : []),
    ...targets.map(({ name }) => `an agent for “${name}”`),
    ...sources.map(({ name }) => `a collection for “${name}”`),
  ];
  if (needs.length === 0) return null;

  const action = canManage && (
    <TextLink to="/checks/$id/edit" params={{ id: suite.id }}>
      Choose
    </TextLink>
  );
  return (
    <Notice tone="waiting" banner action={action}>
      This suite still needs {LIST.format(needs)}.
    </Notice>
  );
}
