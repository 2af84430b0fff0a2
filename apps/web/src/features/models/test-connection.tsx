import { Autocomplete, Button, Group, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Provider, ProviderTest } from '@signalbox/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { formatDuration } from '../../lib/format.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Failure, Notice } from '../../ui/notice.tsx';
import { providerModelsQuery, testProvider } from './api.ts';

export function TestConnectionButton({ provider }: { provider: Provider }): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();

  return (
    <>
      <Button variant="default" aria-label={`Test connection to ${provider.name}`} onClick={open}>
        Test connection
      </Button>
      {isOpen && (
        <Dialog title={`Connection to ${provider.name}`} onClose={close}>
          <ConnectionTest providerId={provider.id} />
        </Dialog>
      )}
    </>
  );
}

function ConnectionTest({ providerId }: { providerId: string }): ReactNode {
  // Never from the cache: the settings may have changed since the last test.
  const connection = useQuery({
    ...providerModelsQuery(providerId),
    queryKey: ['provider-test'],
    gcTime: 0,
  });

  return (
    <Loaded query={connection}>
      {(result) => (
        <Stack>
          <Outcome result={result} />
          <ModelTest providerId={providerId} models={result.models} />
        </Stack>
      )}
    </Loaded>
  );
}

function ModelTest({ providerId, models }: { providerId: string; models: string[] }): ReactNode {
  const [model, setModel] = useState('');
  const test = useMutation({ mutationFn: () => testProvider(providerId, { model }) });

  return (
    <>
      <Group align="flex-end" gap="xs">
        <Autocomplete
          flex={1}
          label="Ask a model for a few tokens"
          placeholder="Model name"
          data={[...new Set(models)]}
          value={model}
          onChange={setModel}
        />
        <Button
          size="sm"
          variant="default"
          disabled={model.trim() === ''}
          loading={test.isPending}
          onClick={() => test.mutate()}
        >
          Ask
        </Button>
      </Group>
      {test.data && <Outcome result={test.data} />}
      <Failure message={test.error?.message} />
    </>
  );
}

function Outcome({ result }: { result: ProviderTest }): ReactNode {
  return (
    <Notice tone={result.ok ? 'clear' : 'stopped'} announce="status">
      <b>{result.ok ? `Answered in ${formatDuration(result.latencyMs)}.` : 'Failed.'}</b>{' '}
      {result.detail}
    </Notice>
  );
}
