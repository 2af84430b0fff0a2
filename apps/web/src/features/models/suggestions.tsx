import { Button } from '@mantine/core';
import type { CreateProvider, Provider, ProviderSuggestion } from '@signalbox/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { change } from '../../lib/queries.ts';
import { Notice } from '../../ui/notice.tsx';
import { suggestionsQuery } from './api.ts';

/** Offers the providers whose usual key variable is set on the server. */
export function Suggestions(): ReactNode {
  const { data: suggestions = [] } = useQuery(suggestionsQuery);
  return suggestions.map((suggestion) => <Suggestion key={suggestion.variable} {...suggestion} />);
}

function Suggestion({ name, kind, variable }: ProviderSuggestion): ReactNode {
  const body: CreateProvider = { name, kind, apiKeyFrom: variable };
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => change<Provider>('resources', 'POST', '/providers', body),
  });

  return (
    <Notice
      banner
      tone={error ? 'stopped' : 'active'}
      announce={error ? 'alert' : undefined}
      action={
        <Button variant="default" loading={isPending} onClick={() => mutate()}>
          Connect {name}
        </Button>
      }
    >
      <code>{variable}</code> is set on the server. {error?.message}
    </Notice>
  );
}
