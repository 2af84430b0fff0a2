import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { path } from '../../../lib/api.ts';
import { change } from '../../../lib/queries.ts';
import { Failure, Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';

export function SsoLink({ userId }: { userId: string }): ReactNode {
  const unlinking = useMutation({
    mutationFn: () => change('resources', 'DELETE', path`/users/${userId}/sso-link`),
    onSuccess: () => notify('Unlinked, and signed out'),
  });
  const unlink = (
    <Button variant="default" loading={unlinking.isPending} onClick={() => unlinking.mutate()}>
      Unlink
    </Button>
  );

  return (
    <>
      <Notice tone="neutral" action={unlink}>
        Uses single sign-on. Each sign-in sets the name, the address, and the role and groups that
        are mapped.
      </Notice>
      <Failure message={unlinking.error?.message} />
    </>
  );
}
