import type { ReactNode } from 'react';
import { Prices, Providers } from '../../features/models/index.ts';
import { useEditing } from '../use-editing.ts';

export function ProvidersRoute(): ReactNode {
  return <Providers {...useEditing()} />;
}

export function PricesRoute(): ReactNode {
  return <Prices {...useEditing()} />;
}
