import { Anchor, Button, Divider } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { SsoOffer } from '@signalbox/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Failure } from '../../../ui/notice.tsx';
import { startSso } from '../api.ts';
import { SignInForm } from './sign-in-form.tsx';

interface SignInChoicesProps {
  sso: SsoOffer | null;
  /** The page to open afterwards. */
  next?: string;
  /** Why the last visit to the provider came to nothing. */
  failure?: string;
}

export function SignInChoices({ sso, next, failure }: SignInChoicesProps): ReactNode {
  const [wantsPassword, password] = useDisclosure();
  const leaving = useMutation({ mutationFn: () => startSso({ next }) });

  return (
    <>
      <Failure message={leaving.isIdle ? failure : leaving.error?.message} />
      {sso && (
        <Button size="sm" loading={leaving.isPending} onClick={() => leaving.mutate()}>
          Sign in with {sso.name}
        </Button>
      )}
      {sso?.passwordsOff && !wantsPassword ? (
        <Anchor component="button" type="button" c="dimmed" onClick={password.open}>
          Administrators: use a password
        </Anchor>
      ) : (
        <>
          {sso && <Divider label="or with a password" />}
          <SignInForm />
        </>
      )}
    </>
  );
}
