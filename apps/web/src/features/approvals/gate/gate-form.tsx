import { NativeSelect, NumberInput, SimpleGrid, Stack, Switch, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { PRIORITIES, type Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum, type Option } from '../../../lib/options.ts';
import { DurationInput } from '../../../ui/duration-input.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ANY_REVIEWER, useGroups } from '../use-groups.ts';
import { contentName } from '../wording.ts';
import { GateInWords } from './gate-in-words.tsx';
import { toGate, type GateValues } from './gate-values.ts';

const TIMEOUT_CHOICES: Option<GateValues['timeoutAction']>[] = [
  { value: '', label: 'Keep waiting' },
  { value: 'ESCALATE', label: 'Escalate to another group' },
  { value: 'AUTO_REJECT', label: 'Reject automatically' },
  { value: 'AUTO_APPROVE', label: 'Approve automatically' },
];

/** By the form's own width, since it also stands in a narrow side panel. */
const COLUMNS = { base: 1, '440px': 2 };

interface GateFormProps<Values> {
  fields: UseFormReturnType<Values>;
  /** Where the gate is in the form and in its request, such as `gate`. */
  path: string;
  values: GateValues;
  kind?: Approval['kind'];
}

/** Every setting of a gate, as part of the form of whatever it guards. */
export function GateForm<Values>(props: GateFormProps<Values>): ReactNode {
  const { fields, path, values, kind = 'TOOL_CALL' } = props;
  const groups = useGroups().options;
  const input = (field: keyof GateValues, type?: 'checkbox') =>
    fields.getInputProps(`${path}.${field}`, { type: type ?? 'input' });

  return (
    <Stack>
      <SimpleGrid type="container" cols={COLUMNS} spacing="xs" verticalSpacing="md">
        <TextInput
          label="Gate name"
          placeholder="Customer refund"
          description="Heads the request in the queue."
          {...input('name')}
        />
        <NativeSelect
          label="Priority"
          data={optionsOfEnum(PRIORITIES)}
          description="Higher priorities come first in the queue."
          {...input('priority')}
        />
        <NativeSelect
          label="Reviewers"
          data={[ANY_REVIEWER, ...groups]}
          {...input('reviewerGroupId')}
        />
        <NumberInput
          label="Approvals needed"
          placeholder="1"
          allowDecimal={false}
          {...input('requiredApprovals')}
        />
        <NumberInput
          label="Turns of context"
          placeholder="10"
          description="How much of the conversation reviewers see."
          allowDecimal={false}
          {...input('contextTurns')}
        />
      </SimpleGrid>
      <Switch
        label="Exclude the requester"
        description="Nobody decides on a request from their own session."
        {...input('excludeRequester', 'checkbox')}
      />
      <Switch
        label="Allow edits"
        description={`Reviewers may correct the ${contentName({ kind })}. An edit voids earlier approvals.`}
        {...input('allowModify', 'checkbox')}
      />
      <SimpleGrid type="container" cols={COLUMNS} spacing="xs" verticalSpacing="md">
        <NativeSelect
          label="If nobody decides"
          data={TIMEOUT_CHOICES}
          {...input('timeoutAction')}
        />
        {values.timeoutAction !== '' && (
          <DurationInput label="Time to decide" {...input('timeoutSeconds')} />
        )}
        {values.timeoutAction === 'ESCALATE' && (
          <>
            <NativeSelect
              label="Escalation group"
              description="They may then decide as well."
              data={[{ value: '', label: 'Choose a group' }, ...groups]}
              {...input('escalationGroupId')}
            />
            <DurationInput
              label="Time after escalation"
              placeholder="No limit"
              description="The request then expires."
              {...input('escalationTimeoutSeconds')}
            />
          </>
        )}
      </SimpleGrid>
      <Notice tone={values.timeoutAction === 'AUTO_APPROVE' ? 'waiting' : 'neutral'}>
        <GateInWords gate={toGate(values)} kind={kind} />
      </Notice>
    </Stack>
  );
}
