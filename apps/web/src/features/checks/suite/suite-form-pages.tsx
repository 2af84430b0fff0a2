import type { Suite } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { refreshTopic } from '../../../lib/live/refresh-topic.ts';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { deleteSuite, suiteQuery } from '../api.ts';
import { SuiteForm } from './suite-form.tsx';

const PARENT = <TextLink to="/checks">Checks</TextLink>;

export function NewSuite(): ReactNode {
  return (
    <Page title="New suite" parent={PARENT}>
      <ScrollRegion label="Settings" prose>
        <SuiteForm />
      </ScrollRegion>
    </Page>
  );
}

export function EditSuite({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(suiteQuery(id))}>
      {(suite) => (
        <Page title={`Edit ${suite.name}`} parent={PARENT} actions={<Delete suite={suite} />}>
          <ScrollRegion label="Settings" prose>
            <SuiteForm key={id} suite={suite} />
          </ScrollRegion>
        </Page>
      )}
    </Loaded>
  );
}

function Delete({ suite: { id, name } }: { suite: Suite }): ReactNode {
  const navigate = useNavigate();

  return (
    <DestroyButton
      name={name}
      consequence="Its scenarios and results are deleted. The sessions stay."
      destroy={async () => {
        await deleteSuite(id);
        await navigate({ to: '/checks' });
        await refreshTopic('checks');
      }}
    />
  );
}
