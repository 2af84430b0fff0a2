import { useNavigate } from '@tanstack/react-router';
import { useCallback } from 'react';
import type { SearchProps } from '../lib/search-params.ts';

/** Lets a feature's view change its page's search without knowing the route. */
export function useSearchProps<Search extends object>(search: Search): SearchProps<Search> {
  const navigate = useNavigate();
  const onSearch = useCallback<SearchProps<Search>['onSearch']>(
    (change, options) =>
      void navigate({ to: '.', search: (current) => ({ ...current, ...change }), ...options }),
    [navigate],
  );
  return { search, onSearch };
}
