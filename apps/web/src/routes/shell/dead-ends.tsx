import { Button } from '@mantine/core';
import type { Permission } from '@signalbox/contracts';
import { IconAlertTriangle, IconLock, IconZoomQuestion } from '@tabler/icons-react';
import type { ErrorComponentProps } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Empty } from '../../ui/empty.tsx';
import { ButtonLink } from '../../ui/link.tsx';
import { usePageTitle } from '../../ui/page.tsx';

export function UnknownPage(): ReactNode {
  usePageTitle('No such page');

  return (
    <Empty
      icon={IconZoomQuestion}
      title="No such page"
      action={<ButtonLink to="/">Go to the start</ButtonLink>}
    >
      Check the address.
    </Empty>
  );
}

export function Forbidden({ permission }: { permission: Permission }): ReactNode {
  usePageTitle('No access');

  return (
    <Empty icon={IconLock} title="Your role cannot open this page">
      It needs the permission <code>{permission}</code>. An administrator can change your role.
    </Empty>
  );
}

export function NothingToOpen(): ReactNode {
  usePageTitle('No access');

  return (
    <Empty icon={IconLock} title="Your role opens no page">
      An administrator can add permissions to it, or give you another.
    </Empty>
  );
}

export function Crash({ error }: ErrorComponentProps): ReactNode {
  return (
    <Empty
      icon={IconAlertTriangle}
      title="This page stopped working"
      action={<Button onClick={() => window.location.reload()}>Reload</Button>}
    >
      {error instanceof Error ? error.message : 'The cause is unknown.'}
    </Empty>
  );
}
