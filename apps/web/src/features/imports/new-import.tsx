import { Button, FileButton, Group, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ImportResult } from '@signalbox/contracts';
import { IconUpload } from '@tabler/icons-react';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { ApiError } from '../../lib/api.ts';
import { plural } from '../../lib/format.ts';
import { Facts } from '../../ui/facts.tsx';
import { Form } from '../../ui/form.tsx';
import { TextLink } from '../../ui/link.tsx';
import { Loading } from '../../ui/loaded.tsx';
import { Failure, Notice } from '../../ui/notice.tsx';
import { notify } from '../../ui/notify.ts';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { previewImport, sendImport } from './api.ts';
import { CredentialInputs } from './credential-inputs.tsx';
import { Faults, Warnings } from './findings.tsx';
import { Formats } from './formats.tsx';
import { Items } from './items.tsx';
import { ProjectFacts, RootInput } from './project.tsx';
import { TargetInputs } from './suite.tsx';
import { FORMAT_NAMES } from './wording.ts';

const TYPING_PAUSE_MS = 500;

export function NewImport({ prefix = '' }: { prefix?: string }): ReactNode {
  const [chosen, setChosen] = useState<{ id: number; file: File }>();

  return (
    <Page title="Import a file" parent={<TextLink to="/tools/imports">Imports</TextLink>}>
      <ScrollRegion label="Import" prose>
        <Stack gap="lg">
          <Group gap="sm">
            {/* A new input each time, so that a corrected file can be chosen again. */}
            <FileButton
              key={chosen?.id}
              accept=".yaml,.yml,.json"
              onChange={(file) => file && setChosen({ id: Date.now(), file })}
            >
              {(props) => (
                <Button
                  variant={chosen ? 'default' : 'filled'}
                  leftSection={<IconUpload size={14} aria-hidden />}
                  {...props}
                >
                  {chosen ? 'Choose another file' : 'Choose a file'}
                </Button>
              )}
            </FileButton>
            <Text c="dimmed">{chosen?.file.name ?? 'YAML or JSON. You see a preview first.'}</Text>
          </Group>
          {chosen ? <Preview key={chosen.id} {...chosen} firstPrefix={prefix} /> : <Formats />}
        </Stack>
      </ScrollRegion>
    </Page>
  );
}

function Preview({
  id,
  file,
  firstPrefix,
}: {
  id: number;
  file: File;
  firstPrefix: string;
}): ReactNode {
  const navigate = useNavigate();
  const [options, setOptions] = useState({ baseUrl: '', root: '', prefix: firstPrefix });
  const [secrets, setSecrets] = useState<Record<string, string>>({});
  const [agentIds, setAgentIds] = useState<Record<string, string>>({});
  const [settled] = useDebouncedValue(options, TYPING_PAUSE_MS);

  // A preview needs to know only which credentials there will be.
  const credentials = JSON.stringify(secrets, (name, value: unknown) => (name ? '-' : value));
  const targets = JSON.stringify(agentIds);

  const preview = useQuery({
    queryKey: ['import-preview', id, settled, credentials, targets],
    queryFn: () => previewImport(file, { ...settled, credentials, targets }),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const sending = useMutation({
    mutationFn: () =>
      sendImport(file, { ...options, targets, credentials: JSON.stringify(secrets) }),
    onSuccess: (result) => {
      notify(`Imported ${result.name}`);
      void navigate({ to: '/tools/imports/$id', params: { id: result.id ?? '' } });
    },
  });

  const { data: result, error } = preview;
  const errors = (error instanceof ApiError && error.problem.errors) || [];
  if (errors.some(({ line }) => line !== undefined)) return <Faults faults={errors} />;
  const isAboutOptions = errors.some(({ path }) => path in options);
  if (error && !isAboutOptions) return <Failure message={error.message} />;
  if (!result && !error) return <Loading />;

  // A root that is refused leaves no result.
  const isProject = result
    ? result.project !== undefined || result.format === 'pickled'
    : settled.root !== '';
  const bind = (name: keyof typeof options) => ({
    value: options[name],
    error: errors.find(({ path }) => path === name)?.message,
    onChange: ({ currentTarget }: { currentTarget: HTMLInputElement }) =>
      setOptions({ ...options, [name]: currentTarget.value }),
  });
  const form = {
    isSending: sending.isPending,
    failure: sending.error?.message ?? null,
    submit: (event?: { preventDefault(): void }) => {
      event?.preventDefault();
      if (!sending.isPending) sending.mutate();
    },
  };

  return (
    <Form
      form={form}
      long
      submitLabel={result?.isUpdate ? 'Update' : 'Import'}
      onCancel={() => void navigate({ to: '/tools/imports' })}
    >
      <Stack>
        {result && (
          <Notice tone="active" announce="status">
            {headlineOf(result)}
          </Notice>
        )}
        {result?.format !== 'uapk' && (
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            {isProject && (
              <RootInput
                placeholder={(result?.project ?? result?.suite)?.root ?? undefined}
                {...bind('root')}
              />
            )}
            {!isProject && result?.format !== 'agents-md-wizard' && (
              <TextInput
                label="Base URL (optional)"
                placeholder={result?.baseUrl ?? undefined}
                {...bind('baseUrl')}
              />
            )}
            <TextInput label="Name prefix (optional)" {...bind('prefix')} />
          </SimpleGrid>
        )}
        <CredentialInputs
          credentials={result?.credentials ?? []}
          values={secrets}
          onChange={setSecrets}
        />
      </Stack>
      {result?.suite && (
        <TargetInputs suite={result.suite} values={agentIds} onChange={setAgentIds} />
      )}
      {result && <Warnings warnings={result.warnings} />}
      {result?.project && (
        <Facts>
          <ProjectFacts project={result.project} />
        </Facts>
      )}
      {result && <Items result={result} />}
    </Form>
  );
}

function headlineOf({ name, format, items, isUpdate }: ImportResult): string {
  const what = `${name} (${FORMAT_NAMES[format]}), with ${plural(items.length, 'item')}.`;
  return `${what} ${isUpdate ? 'It was imported before, and is updated in place.' : 'Nothing is imported yet.'}`;
}
