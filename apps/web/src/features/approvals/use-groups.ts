import { useQuery } from '@tanstack/react-query';
import { optionsByName, type Option } from '../../lib/options.ts';
import { groupsQuery } from '../access/index.ts';

/** Stands for a gate without a reviewer group. */
export const ANY_REVIEWER: Option = { value: '', label: 'Anyone who may review' };

interface Groups {
  options: Option[];
  nameOf: (id: string) => string;
}

export function useGroups(): Groups {
  const { data } = useQuery(groupsQuery);
  // A decided request can outlive its group.
  const unknown = data ? 'a deleted group' : 'a group';

  return {
    options: optionsByName(data),
    nameOf: (id) => data?.find((group) => group.id === id)?.name ?? unknown,
  };
}
