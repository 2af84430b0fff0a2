import {
  Input,
  NativeSelect,
  SegmentedControl,
  Stack,
  Switch,
  TagsInput,
  Textarea,
  TextInput,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { SEVERITIES, type RuleAction } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { optionsOfEnum } from '../../../../lib/options.ts';
import { Section } from '../../../../ui/section.tsx';
import { GateForm } from '../../../approvals/index.ts';
import { ACTION_OPTIONS } from '../looks.ts';
import { useToolNames } from '../use-tool-names.ts';
import { ChangeFields } from './change-fields.tsx';
import { ConditionField } from './condition-field.tsx';
import { usualSeverity, type RuleValues } from './rule-values.ts';

const EFFECTS: Record<RuleAction, string> = {
  BLOCK: 'The call does not run, and the agent is told why.',
  ESCALATE: 'The call waits in the queue until a person approves or rejects it.',
  MODIFY: 'The call runs with its input changed.',
  ALLOW: 'The call is recorded as allowed by this rule. A stricter rule still wins.',
  AUDIT: 'The call is marked in the ledger as one that would have been blocked, and goes on.',
};

export function RuleFields({ fields }: { fields: UseFormReturnType<RuleValues> }): ReactNode {
  const { action, severity, gate } = fields.values;

  function choose(chosen: RuleAction): void {
    fields.setFieldValue('action', chosen);
    if (severity === usualSeverity(action)) fields.setFieldValue('severity', usualSeverity(chosen));
  }

  return (
    <>
      <Stack>
        <TextInput label="Name" {...fields.getInputProps('name')} />
        <Switch
          label="On"
          description="While it is off, the rule can be tried but touches no call."
          {...fields.getInputProps('enabled', { type: 'checkbox' })}
        />
      </Stack>
      <Section title="When">
        <Stack>
          <TagsInput
            label="Tools"
            placeholder="Type a name and press Enter"
            description="* stands for any text and ? for one character, so * alone is every tool."
            data={useToolNames()}
            limit={8}
            {...fields.getInputProps('tools')}
          />
          <ConditionField fields={fields} />
        </Stack>
      </Section>
      <Section title="Then">
        <Stack>
          <div>
            <SegmentedControl
              aria-label="Action"
              fullWidth
              data={ACTION_OPTIONS}
              value={action}
              onChange={choose}
            />
            <Input.Description>{EFFECTS[action]}</Input.Description>
          </div>
          {action === 'MODIFY' && <ChangeFields fields={fields} />}
          <Textarea
            label="Reason"
            description="Told to the agent and to reviewers."
            autosize
            {...fields.getInputProps('reason')}
          />
          <NativeSelect
            label="Severity"
            w={160}
            data={optionsOfEnum(SEVERITIES)}
            {...fields.getInputProps('severity')}
          />
        </Stack>
      </Section>
      {action === 'ESCALATE' && (
        <Section title="Approval">
          <GateForm fields={fields} path="gate" values={gate} />
        </Section>
      )}
    </>
  );
}
