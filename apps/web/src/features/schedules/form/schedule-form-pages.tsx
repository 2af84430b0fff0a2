import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { settingsQuery } from '../../organisation/index.ts';
import { scheduleQuery } from '../api.ts';
import { ScheduleForm } from './schedule-form.tsx';
import { newScheduleValues, toScheduleValues } from './schedule-values.ts';

export function NewSchedule({ suiteId }: { suiteId?: string }): ReactNode {
  const settings = useQuery(settingsQuery);
  const target = suiteId && ({ targetType: 'SUITE', targetId: suiteId } as const);

  return (
    <FormPage title="New schedule">
      <Loaded query={settings}>
        {({ timezone }) => (
          <ScheduleForm initialValues={{ ...newScheduleValues(timezone), ...target }} />
        )}
      </Loaded>
    </FormPage>
  );
}

export function EditSchedule({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(scheduleQuery(id))}>
      {(schedule) => (
        <FormPage key={schedule.id} title={`Edit ${schedule.name}`}>
          <ScheduleForm schedule={schedule} initialValues={toScheduleValues(schedule)} />
        </FormPage>
      )}
    </Loaded>
  );
}

function FormPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Page title={title} parent={<TextLink to="/schedules">Schedules</TextLink>}>
      <ScrollRegion label="Settings" prose>
        {children}
      </ScrollRegion>
    </Page>
  );
}
