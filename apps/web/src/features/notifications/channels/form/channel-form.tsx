import { Divider, Group, NativeSelect, Radio, Switch, TextInput } from '@mantine/core';
import {
  CHANNEL_KINDS,
  createChannelSchema,
  type NotificationChannel,
  type SavedChannel,
} from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Option } from '../../../../lib/options.ts';
import { useResourceForm } from '../../../../lib/use-resource-form.ts';
import { SidePanel } from '../../../../ui/dialog.tsx';
import { Form } from '../../../../ui/form.tsx';
import { KIND_LOOKS, NO_GROUP } from '../../looks.ts';
import { checkValues, toRequest, toValues } from './channel-values.ts';
import { EmailFields } from './email-fields.tsx';
import { EventFields } from './event-fields.tsx';
import { SlackFields } from './slack-fields.tsx';
import { WebhookFields } from './webhook-fields.tsx';

const KIND_FIELDS = { EMAIL: EmailFields, SLACK: SlackFields, WEBHOOK: WebhookFields };

interface ChannelFormProps {
  channel: NotificationChannel | undefined;
  /** The group that a new channel starts with. */
  groupId: string | undefined;
  groups: Option[];
  onSaved: (channel: SavedChannel) => void;
  onClose: () => void;
}

export function ChannelForm(props: ChannelFormProps): ReactNode {
  const { channel, groupId, groups, onSaved, onClose } = props;
  const isNew = channel === undefined;
  const form = useResourceForm({
    route: '/channels',
    id: channel?.id,
    initialValues: toValues(channel, groupId),
    toRequest,
    check: (values) => checkValues(values, isNew),
    schema: createChannelSchema,
    onDone: onSaved,
  });
  const { getInputProps, values } = form.fields;
  const KindFields = KIND_FIELDS[values.kind];

  return (
    <SidePanel title={channel?.name ?? 'New channel'} onClose={onClose}>
      <Form form={form} submitLabel={isNew ? 'Create channel' : 'Save'} onCancel={onClose}>
        <TextInput label="Name" data-autofocus {...getInputProps('name')} />
        <NativeSelect
          label="Group"
          description="A group’s channel hears of the requests that it reviews, of alerts about its agents and budgets, and of the emergency stop."
          data={[{ value: '', label: NO_GROUP }, ...groups]}
          {...getInputProps('groupId')}
        />
        {isNew && (
          <Radio.Group label="Kind" {...getInputProps('kind')}>
            <Group mt={4}>
              {CHANNEL_KINDS.map((kind) => (
                <Radio key={kind} value={kind} label={KIND_LOOKS[kind].label} />
              ))}
            </Group>
          </Radio.Group>
        )}
        <KindFields fields={form.fields} isNew={isNew} />
        <Divider />
        <EventFields fields={form.fields} />
        {!isNew && (
          <Switch
            label="Disabled"
            description="Keeps the settings, and sends nothing."
            {...getInputProps('disabled', { type: 'checkbox' })}
          />
        )}
      </Form>
    </SidePanel>
  );
}
