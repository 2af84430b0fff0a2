import { Input, PasswordInput, Switch, TagsInput, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import {
  PERMISSIONS,
  updateSsoSettingsSchema,
  type SsoSettings,
  type SsoTest,
} from '@signalbox/contracts';
import { IconCircleCheck, IconCircleOff } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { request } from '../../../lib/api.ts';
import { change } from '../../../lib/queries.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { CodeBlock } from '../../../ui/code-block.tsx';
import { Form } from '../../../ui/form.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Failure, Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { ssoSettingsQuery } from '../api.ts';
import { useHoldsAll } from '../me.ts';
import { MappingFields } from './mapping-fields.tsx';
import { toRequest, toValues, type SsoValues } from './sso-values.ts';

const ON: StatusLook = { label: 'On', tone: 'clear', icon: IconCircleCheck };
const OFF: StatusLook = { label: 'Off', tone: 'neutral', icon: IconCircleOff };

export function SsoSettingsPage(): ReactNode {
  const query = useQuery(ssoSettingsQuery);

  return (
    <Page
      title="Single sign-on"
      parent={<TextLink to="/users">Users</TextLink>}
      status={query.data && <StatusBadge {...(query.data.enabled ? ON : OFF)} />}
    >
      <ScrollRegion label="The settings of single sign-on" prose>
        <Loaded query={query}>{(settings) => <SsoForm settings={settings} />}</Loaded>
      </ScrollRegion>
    </Page>
  );
}

function SsoForm({ settings }: { settings: SsoSettings }): ReactNode {
  const navigate = useNavigate();
  const mayChange = useHoldsAll()(PERMISSIONS);
  const test = useMutation({ mutationFn: () => request<SsoTest>('POST', '/sso/test') });
  const form = useApiForm({
    initialValues: toValues(settings),
    rowLists: ['mappings'],
    toRequest,
    schema: updateSsoSettingsSchema,
    send: (body) => change<SsoSettings>('resources', 'PATCH', '/sso', body),
    onDone: (saved) => {
      notify('Saved single sign-on');
      form.fields.setFieldValue('clientSecret', '');
      if (saved.issuer !== null && saved.clientId !== null) test.mutate();
      else test.reset();
    },
  });
  const { getInputProps, values } = form.fields;

  const verdict = (
    <>
      {test.isPending && <Notice tone="neutral">Asking the provider…</Notice>}
      {test.data && (
        <Notice tone={test.data.ok ? 'clear' : 'stopped'} announce="status">
          {test.data.message}
        </Notice>
      )}
      <Failure message={test.error?.message} />
    </>
  );

  return (
    <Form
      form={form}
      submitLabel="Save and test"
      long
      footer={verdict}
      onCancel={() => void navigate({ to: '/users' })}
    >
      {!mayChange && (
        <Notice tone="neutral">Only someone with every permission can change these.</Notice>
      )}
      <ProviderFields fields={form.fields} settings={settings} />
      <MappingFields fields={form.fields} />
      <Section title="Signing in">
        <TagsInput
          label="Email domains"
          description="If you list any, only verified addresses in them get in. Do so for a provider where anyone can have an account."
          {...getInputProps('emailDomains')}
        />
        <Switch
          label="Turn single sign-on on"
          description={`The sign-in page offers “Sign in with ${values.name}”.`}
          {...getInputProps('enabled', { type: 'checkbox' })}
        />
        <Switch
          label="Turn passwords off"
          description="Signs out those who used one. Administrators keep theirs, as the way in when the provider fails. API keys go on working."
          disabled={!values.enabled}
          {...getInputProps('passwordsOff', { type: 'checkbox' })}
        />
      </Section>
    </Form>
  );
}

interface ProviderFieldsProps {
  fields: UseFormReturnType<SsoValues>;
  settings: SsoSettings;
}

function ProviderFields({ fields: { getInputProps }, settings }: ProviderFieldsProps): ReactNode {
  return (
    <Section
      title="Provider"
      hint="Register Signalbox with your OpenID Connect provider as a web application, and enter what it gives you."
    >
      <Input.Wrapper
        label="Redirect URI"
        labelElement="div"
        description="The provider asks for this. It starts with SIGNALBOX_PUBLIC_URL, if that is set."
      >
        <CodeBlock label="redirect URI" text={settings.redirectUri} />
      </Input.Wrapper>
      <TextInput label="Name" description="As your users know it." {...getInputProps('name')} />
      <TextInput label="Issuer" placeholder="https://id.example.com" {...getInputProps('issuer')} />
      <TextInput label="Client id" autoComplete="off" {...getInputProps('clientId')} />
      <PasswordInput
        label="Client secret"
        autoComplete="new-password"
        description={
          settings.hasClientSecret
            ? 'Leave empty to keep the stored one.'
            : 'Stored encrypted, and never shown again.'
        }
        {...getInputProps('clientSecret')}
      />
      <TagsInput
        label="Scopes"
        description="Some providers send groups only with a scope such as groups."
        splitChars={[' ', ',']}
        {...getInputProps('scopes')}
      />
    </Section>
  );
}
