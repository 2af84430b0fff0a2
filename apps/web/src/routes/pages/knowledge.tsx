import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { KnowledgePage } from '../../features/knowledge/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function KnowledgeRoute(): ReactNode {
  return <KnowledgePage {...useSearchProps(useSearch({ from: '/app/knowledge' }))} />;
}
