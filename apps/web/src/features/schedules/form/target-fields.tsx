import { NativeSelect, SimpleGrid } from '@mantine/core';
import { TARGET_TYPES, type TargetType } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { optionsByName, optionsOfEnum } from '../../../lib/options.ts';
import { useCan, useMe, userNamesQuery } from '../../access/index.ts';
import { agentsQuery, withAssistantLast } from '../../agents/index.ts';
import { useSuiteOptions } from '../../checks/index.ts';
import { useWorkflowOptions } from '../../ledger/index.ts';
import { convertDraft } from '../../workflows/index.ts';
import { fromDraft, toDraft } from './input-values.ts';
import type { FieldsProps } from './schedule-values.ts';

const TYPES = optionsOfEnum(TARGET_TYPES);

/** What runs, and with whose identity. */
export function TargetFields({ fields }: FieldsProps): ReactNode {
  const { targetType, targetId } = fields.values;
  const isAgent = targetType === 'AGENT';
  const agents = withAssistantLast(useQuery(agentsQuery).data).filter(
    ({ kind }) => kind === 'HOSTED',
  );
  const workflows = useWorkflowOptions();
  const suites = useSuiteOptions();
  const targets = { AGENT: optionsByName(agents), WORKFLOW: workflows, SUITE: suites }[targetType];
  const isPaused = isAgent && agents.some(({ id, paused }) => id === targetId && paused !== null);

  const me = useMe();
  const mayLendAnyone = useCan('access:manage');
  const everyone = useQuery({ ...userNamesQuery, enabled: mayLendAnyone }).data;
  const users = optionsByName(mayLendAnyone ? everyone : [me]);

  function changeType(type: TargetType): void {
    const input = toDraft(fields.values);
    const usualFormat = type === 'AGENT' ? 'text' : 'fields';
    fields.setValues({
      targetType: type,
      targetId: '',
      ...fromDraft(convertDraft(input, usualFormat) ?? input),
    });
  }

  return (
    <SimpleGrid cols={{ base: 1, xs: 3 }} verticalSpacing="xs">
      <NativeSelect
        label="Kind"
        data={TYPES}
        value={targetType}
        onChange={({ target }) => changeType(target.value as TargetType)}
      />
      <NativeSelect
        label={humanize(targetType)}
        description={isPaused && 'It is paused, so every due time is skipped for now.'}
        data={[{ value: '', label: targets.length > 0 ? 'Choose…' : 'None yet' }, ...targets]}
        {...fields.getInputProps('targetId')}
      />
      <NativeSelect
        label="Run as"
        description={fields.values.userId && 'Runs have this user’s access and labels.'}
        data={[{ value: '', label: 'The system' }, ...users]}
        {...fields.getInputProps('userId')}
      />
    </SimpleGrid>
  );
}
