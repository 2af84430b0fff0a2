import type { Workflow } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName, type Option } from '../../lib/options.ts';
import { resourcesQuery } from '../../lib/queries.ts';
import { TextLink } from '../../ui/link.tsx';
import { useCan } from '../access/index.ts';

// The workflows feature is built on sessions and approvals, so they cannot import these from it.

export function useWorkflowOptions(): Option[] {
  const enabled = useCan('workflows:read');
  return optionsByName(useQuery({ ...resourcesQuery<Workflow>('/workflows'), enabled }).data);
}

interface WorkflowLinkProps {
  id: string;
  name: string;
  /** Among other words, colour alone does not mark a link. */
  inSentence?: boolean;
}

export function WorkflowLink({ id, name, inSentence }: WorkflowLinkProps): ReactNode {
  if (!useCan('workflows:read')) return name;

  return (
    <TextLink to="/workflows/$id" params={{ id }} underline={inSentence ? 'always' : 'hover'}>
      {name}
    </TextLink>
  );
}
