import { Anchor, Box, Button, Stack, Text } from '@mantine/core';
import { updateSettingsSchema, type Settings } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { LOCAL_ZONE } from '../../lib/format.ts';
import { change } from '../../lib/queries.ts';
import { useApiForm } from '../../lib/use-api-form.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Failure } from '../../ui/notice.tsx';
import { notify } from '../../ui/notify.ts';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { ZoneSelect } from '../../ui/zone-select.tsx';
import { settingsQuery } from './api.ts';
import { RetentionSection } from './retention/retention-section.tsx';
import { SiemSection } from './siem/siem-section.tsx';

export function SettingsPage(): ReactNode {
  return (
    <Page title="Settings">
      <ScrollRegion label="The organisation’s settings" prose>
        <Loaded query={useQuery(settingsQuery)}>
          {(settings) => <SettingsForm settings={settings} />}
        </Loaded>
        <RetentionSection />
        <SiemSection />
      </ScrollRegion>
    </Page>
  );
}

function SettingsForm({ settings }: { settings: Settings }): ReactNode {
  const form = useApiForm({
    initialValues: settings,
    schema: updateSettingsSchema,
    send: (body) => change('resources', 'PATCH', '/settings', body),
    onDone: () => notify('Saved the settings'),
  });
  const { timezone } = form.fields.values;
  const choose = (zone: string): void => form.fields.setFieldValue('timezone', zone);

  return (
    <Box component="form" noValidate maw={480} onSubmit={form.submit}>
      <Section
        title="Organisation"
        hint="Budgets reset and the overview’s days begin at midnight in this zone. New schedules start with it; existing ones keep theirs."
      >
        <Stack gap="xs">
          <ZoneSelect value={timezone} error={form.fields.errors.timezone} onChange={choose} />
          {timezone !== LOCAL_ZONE && (
            <Text>
              <Anchor component="button" type="button" onClick={() => choose(LOCAL_ZONE)}>
                Use this browser’s zone, {LOCAL_ZONE}
              </Anchor>
            </Text>
          )}
          <Failure message={form.failure} />
          <Button type="submit" size="sm" w="fit-content" mt="xs" loading={form.isSending}>
            Save
          </Button>
        </Stack>
      </Section>
    </Box>
  );
}
