import type { Delivery } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { showInvisible } from '../../../lib/format.ts';
import { TextLink } from '../../../ui/link.tsx';

/** A delivery's title, which leads to what it was about. */
export function SubjectLink({ delivery }: { delivery: Delivery }): ReactNode {
  const { event, subjectId: id, title } = delivery;
  const [topic] = event.split('.');
  const link = { fw: 500, children: showInvisible(title) };

  switch (topic) {
    case 'approval':
      return <TextLink to="/approvals" search={{ id }} {...link} />;
    case 'brake':
      return <TextLink to="/sessions/$id" params={{ id }} {...link} />;
    case 'budget':
      return <TextLink to="/budgets" {...link} />;
    case 'schedule':
      return <TextLink to="/schedule-runs" search={{ scheduleRunId: id }} {...link} />;
    default:
      return <TextLink to="/" {...link} />;
  }
}
