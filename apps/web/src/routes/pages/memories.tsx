import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { MemoryPage } from '../../features/memory/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function MemoriesRoute(): ReactNode {
  return <MemoryPage {...useSearchProps(useSearch({ from: '/app/memories' }))} />;
}
