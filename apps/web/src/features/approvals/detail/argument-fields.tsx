import { Text } from '@mantine/core';
import type { JsonObject } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ValueFields } from '../../../ui/value-fields.tsx';
import { approvalContextQuery } from '../api.ts';

/** Arguments of the request with this id, labelled from its tool's schema. */
export function ArgumentFields({ id, value }: { id: string; value: JsonObject }): ReactNode {
  const schema = useQuery(approvalContextQuery(id)).data?.inputSchema ?? undefined;

  if (Object.keys(value).length === 0) return <Text c="dimmed">The request holds no values.</Text>;
  return <ValueFields value={value} schema={schema} />;
}
