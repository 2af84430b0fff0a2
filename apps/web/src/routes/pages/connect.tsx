import { useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ConnectPage } from '../../features/connect/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function ConnectRoute(): ReactNode {
  return <ConnectPage {...useSearchProps(useSearch({ from: '/app/connect' }))} />;
}
