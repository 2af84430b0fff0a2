import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { InstructionHistory } from '../../features/agents/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function InstructionsRoute(): ReactNode {
  const { id } = useParams({ from: '/app/agents/$id/instructions' });
  const view = useSearchProps(useSearch({ from: '/app/agents/$id/instructions' }));
  return <InstructionHistory id={id} {...view} />;
}
