import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatTime } from '../../../lib/format.ts';
import { Fact } from '../../../ui/facts.tsx';
import { sessionRetentionQuery } from '../api.ts';

const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export function KeptUntilFact({ id, endedAt }: { id: string; endedAt: string }): ReactNode {
  const keptUntil = useQuery(sessionRetentionQuery(id, endedAt)).data?.keptUntil;
  if (!keptUntil) return null;

  return (
    <Fact label="Kept until" secondary>
      <time dateTime={keptUntil} title={formatTime(keptUntil)}>
        {days.format(new Date(keptUntil))}
      </time>
    </Fact>
  );
}
