import { NativeSelect, NumberInput, SimpleGrid, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import {
  BUDGET_PERIODS,
  createBudgetSchema,
  type Budget,
  type BudgetScope,
} from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { optionsByName, optionsOfEnum, type Option } from '../../../lib/options.ts';
import { useResourceForm } from '../../../lib/use-resource-form.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { groupsQuery } from '../../access/index.ts';
import { settingsQuery } from '../../organisation/index.ts';
import { checkValues, toRequest, toValues, type BudgetValues } from './budget-values.ts';

const SCOPES: Option<BudgetScope>[] = [
  { value: 'ORGANISATION', label: 'The whole organisation' },
  { value: 'GROUP', label: 'The agents that a group owns' },
  { value: 'AGENT', label: 'One agent' },
];

interface BudgetFormProps {
  budget: Budget | undefined;
  agents: Option[];
  onClose: () => void;
}

export function BudgetForm({ budget, agents, onClose }: BudgetFormProps): ReactNode {
  const form = useResourceForm({
    route: '/budgets',
    id: budget?.id,
    initialValues: toValues(budget),
    toRequest,
    check: checkValues,
    schema: createBudgetSchema,
    onDone: onClose,
  });
  const { getInputProps } = form.fields;

  return (
    <SidePanel title={budget?.name ?? 'New budget'} onClose={onClose}>
      <Form form={form} submitLabel={budget ? 'Save' : 'Create budget'} onCancel={onClose}>
        {!budget && <CoverageFields fields={form.fields} agents={agents} />}
        <SimpleGrid cols={2}>
          <NumberInput
            label="Limit in US dollars"
            leftSection="$"
            placeholder="No limit"
            data-autofocus
            {...getInputProps('limitUsd')}
          />
          <NumberInput
            label="Limit in tokens"
            placeholder="No limit"
            allowDecimal={false}
            thousandSeparator
            {...getInputProps('limitTokens')}
          />
        </SimpleGrid>
        <NumberInput
          label="Warn at (percent)"
          description="Operators are alerted at this share of a limit."
          allowDecimal={false}
          {...getInputProps('warnAtPercent')}
        />
        <Text c="dimmed">
          Once either limit is reached, sessions are terminated at their next model call and new
          runs are refused. What was spent earlier in the period counts. A model without a price
          counts toward the tokens only.
        </Text>
      </Form>
    </SidePanel>
  );
}

interface CoverageFieldsProps {
  fields: UseFormReturnType<BudgetValues>;
  agents: Option[];
}

/** What a budget covers cannot be changed later. */
function CoverageFields({ fields, agents }: CoverageFieldsProps): ReactNode {
  const groups = optionsByName(useQuery(groupsQuery).data);
  const { data: settings } = useQuery(settingsQuery);
  const { scope } = fields.values;
  fields.watch('scope', () => fields.setFieldValue('scopeId', ''));

  return (
    <>
      <NativeSelect
        label="Covers"
        data={SCOPES}
        data-autofocus
        {...fields.getInputProps('scope')}
      />
      {scope !== 'ORGANISATION' && (
        <NativeSelect
          label={humanize(scope)}
          data={[{ value: '', label: 'Choose…' }, ...(scope === 'AGENT' ? agents : groups)]}
          {...fields.getInputProps('scopeId')}
        />
      )}
      <NativeSelect
        label="Period"
        description={settings && `Days and months begin at midnight (${settings.timezone}).`}
        data={optionsOfEnum(BUDGET_PERIODS)}
        {...fields.getInputProps('period')}
      />
    </>
  );
}
