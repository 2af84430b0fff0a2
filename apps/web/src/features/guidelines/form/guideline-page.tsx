import type { Guideline } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { deleteResource } from '../../../lib/queries.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { NEW } from '../../../ui/editing.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded, LoadedItem } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { useCan } from '../../access/index.ts';
import { guidelinesQuery, outlineQuery } from '../api.ts';
import { GuidelineForm } from './guideline-form.tsx';

export function GuidelinePage({ id }: { id: string }): ReactNode {
  const query = useQuery(guidelinesQuery);
  if (id === NEW) return <FormPage all={query.data ?? []} />;

  return (
    <LoadedItem query={query} id={id} what="guideline">
      {(guideline) => <FormPage key={id} guideline={guideline} all={query.data ?? []} />}
    </LoadedItem>
  );
}

function FormPage({ guideline, all }: { guideline?: Guideline; all: Guideline[] }): ReactNode {
  const navigate = useNavigate();
  const outlined = useQuery(outlineQuery);
  const canManage = useCan('agents:manage');

  async function destroy(id: string): Promise<void> {
    await deleteResource('/guidelines', id);
    await navigate({ to: '/agents/_guidelines', ignoreBlocker: true });
  }

  return (
    <Page
      title={guideline?.name ?? 'New guideline'}
      parent={<TextLink to="/agents/_guidelines">Guidelines</TextLink>}
      actions={
        canManage &&
        guideline && (
          <DestroyButton
            name={guideline.name}
            consequence="Instructions that were composed from it stay as they are."
            destroy={() => destroy(guideline.id)}
          />
        )
      }
    >
      <ScrollRegion label="Guideline" prose>
        {guideline?.importId && (
          <Notice tone="neutral">
            It comes from{' '}
            <TextLink
              to="/tools/imports/$id"
              params={{ id: guideline.importId }}
              underline="always"
            >
              an imported file
            </TextLink>
            . An edit here lasts until the file changes the same field.
          </Notice>
        )}
        <Loaded query={outlined}>
          {(outline) => <GuidelineForm guideline={guideline} all={all} outline={outline} />}
        </Loaded>
      </ScrollRegion>
    </Page>
  );
}
