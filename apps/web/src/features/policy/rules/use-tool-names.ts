import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../access/index.ts';
import { toolsQuery } from '../../tools/index.ts';

/** Only suggestions: an outside agent's tools need not be registered. */
export function useToolNames(): string[] {
  const { data: tools = [] } = useQuery({ ...toolsQuery, enabled: useCan('tools:read') });
  return tools.map(({ name }) => name);
}
