import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ComposerPage, GuidelineList, GuidelinePage } from '../../features/guidelines/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function GuidelinesRoute(): ReactNode {
  return <GuidelineList {...useSearchProps(useSearch({ from: '/app/agents/_guidelines' }))} />;
}

export function GuidelineRoute(): ReactNode {
  const { id } = useParams({ from: '/app/agents/_guidelines/$id' });
  return <GuidelinePage id={id} />;
}

export function ComposerRoute(): ReactNode {
  return <ComposerPage {...useSearchProps(useSearch({ from: '/app/agents/_composer' }))} />;
}
