import { Stack } from '@mantine/core';
import type { Import } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { plural } from '../../lib/format.ts';
import { deleteResource } from '../../lib/queries.ts';
import { DestroyButton } from '../../ui/destroy-button.tsx';
import { Fact, Facts } from '../../ui/facts.tsx';
import { ButtonLink, TextLink } from '../../ui/link.tsx';
import { LoadedItem } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page, ScrollRegion } from '../../ui/page.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { useCan } from '../access/index.ts';
import { toolsQuery } from '../tools/index.ts';
import { importsQuery } from './api.ts';
import { ConnectionForm } from './connection-form.tsx';
import { Warnings } from './findings.tsx';
import { ProjectFacts } from './project.tsx';
import { SuiteLink } from './suite.tsx';
import { FORMAT_NAMES } from './wording.ts';

/** Of deleting an import. */
const CONSEQUENCES: Partial<Record<Import['format'], string>> = {
  mcpsmithy:
    'Its tools, guidelines, sources and credentials are deleted with it, and so is its collection if that holds nothing else.',
  'agents-md-wizard': 'Its guidelines are deleted with it.',
  pickled:
    'Its suite, results and sources are deleted with it, and so is its collection if that holds nothing else.',
  anvil: 'Its tools, credentials and the suite of its examples are deleted with it.',
  uapk: 'Its manifest stays until it is revoked.',
};

export function ImportPage({ id }: { id: string }): ReactNode {
  return (
    <LoadedItem query={useQuery(importsQuery)} id={id} what="import">
      {(imported) => <Details imported={imported} />}
    </LoadedItem>
  );
}

function Details({ imported }: { imported: Import }): ReactNode {
  const { id, name, format, fileName, prefix, manifestId, importedAt, importedBy } = imported;
  const canManage = useCan('tools:manage');
  const isLibrary = format === 'agents-md-wizard';
  const tools = useQuery(toolsQuery).data?.filter(({ source }) => source?.id === id) ?? [];
  const unavailable = Map.groupBy(
    tools.filter((tool) => tool.unavailable),
    (tool) => tool.unavailable,
  );

  return (
    <Page
      title={name}
      parent={<TextLink to="/tools/imports">Imports</TextLink>}
      actions={canManage && <Actions imported={imported} />}
    >
      <ScrollRegion label="Import" prose>
        <Stack gap="xl">
          <Facts>
            <Fact label="File">
              {fileName} ({FORMAT_NAMES[format]})
            </Fact>
            {prefix && <Fact label="Name prefix">{prefix}</Fact>}
            <Fact label="Imported">
              <TimeAgo time={importedAt} /> by {importedBy}
            </Fact>
            {format !== 'pickled' && (
              <Fact label="Result">
                {manifestId ? (
                  <TextLink to="/manifests/$id" params={{ id: manifestId }}>
                    A manifest, which takes effect once it is activated
                  </TextLink>
                ) : isLibrary ? (
                  <TextLink to="/agents/_guidelines" search={{ library: prefix + name }}>
                    {plural(imported.itemCount, 'guideline')}
                  </TextLink>
                ) : (
                  <TextLink to="/tools" search={{ source: id }}>
                    {plural(tools.length, 'tool')}
                  </TextLink>
                )}
              </Fact>
            )}
            {imported.suite && (
              <Fact label="Checks">
                <SuiteLink suite={imported.suite} />
              </Fact>
            )}
            {imported.project && <ProjectFacts project={imported.project} />}
          </Facts>
          {imported.project?.root === null && (
            <Notice tone="waiting">
              The project has no root yet, so local sources are empty and file_read fails.
            </Notice>
          )}
          {Array.from(unavailable, ([reason, [first, ...others]]) => (
            <Notice key={reason} tone="waiting">
              {first?.name} is unavailable, because {reason}.
              {others.length > 0 && ` The same holds for ${others.length} more.`}
            </Notice>
          ))}
          {canManage && !manifestId && !isLibrary && <ConnectionForm imported={imported} />}
          <Warnings warnings={imported.warnings} />
        </Stack>
      </ScrollRegion>
    </Page>
  );
}

function Actions({ imported: { id, name, prefix, format } }: { imported: Import }): ReactNode {
  const navigate = useNavigate();

  return (
    <>
      <ButtonLink
        to="/tools/imports/new"
        search={{ prefix: prefix || undefined }}
        variant="default"
      >
        Import again
      </ButtonLink>
      <DestroyButton
        name={name}
        consequence={CONSEQUENCES[format] ?? 'Its tools and credentials are deleted with it.'}
        destroy={async () => {
          await deleteResource('/imports', id);
          await navigate({ to: '/tools/imports' });
        }}
      />
    </>
  );
}
