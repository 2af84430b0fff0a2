import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { TroubledSchedules } from '../../schedules/index.ts';
import { Panel } from '../panel.tsx';

export function SchedulesPanel(): ReactNode {
  return (
    <Panel
      title="Failing schedules"
      actions={<TextLink to="/schedule-runs">Open the history</TextLink>}
    >
      <TroubledSchedules />
    </Panel>
  );
}
