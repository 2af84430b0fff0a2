import { Center, Loader, Paper, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Navigate, useLocation, useNavigate, useSearch } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import {
  authStateQuery,
  finishSsoQuery,
  SetupForm,
  SignInChoices,
} from '../../features/access/index.ts';
import { Brand } from '../../ui/brand.tsx';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { usePageTitle } from '../../ui/page.tsx';

export function SignInRoute(): ReactNode {
  return <SignIn next={useSearch({ from: '/sign-in' }).next} />;
}

/** Where the provider of single sign-on sends the browser back to. */
export function SsoCallbackRoute(): ReactNode {
  // As it came: the router would read the code as JSON, and the location changes on the way out.
  const [query] = useState(window.location.search);
  const { data, error, isPending } = useQuery(finishSsoQuery(query));

  if (isPending)
    return (
      <Entrance title="Signing you in…">
        <Loader size="sm" />
      </Entrance>
    );
  return <SignIn next={data?.next} failure={error?.message} />;
}

function SignIn({ next = '/', failure }: { next?: string; failure?: string }): ReactNode {
  return (
    <Loaded query={useQuery(authStateQuery)}>
      {({ me, needsSetup, sso }) => {
        if (me) return <Navigate to="." href={next} replace />;
        if (needsSetup && !sso) return <LinkNeeded />;
        return (
          <Entrance title="Sign in">
            <SignInChoices sso={sso} next={next} failure={failure} />
          </Entrance>
        );
      }}
    </Loaded>
  );
}

export function SetupRoute(): ReactNode {
  const auth = useQuery(authStateQuery);
  const navigate = useNavigate();
  // In the fragment, the token reaches no server log and no Referer header.
  const token = new URLSearchParams(useLocation().hash).get('token');
  if (!token) return <LinkNeeded />;

  return (
    <Loaded query={auth}>
      {({ needsSetup }) => (
        <Entrance
          title={needsSetup ? 'Create the first administrator' : 'Recover administrator access'}
          hint={
            needsSetup
              ? 'This link works once. You can add everyone else afterwards.'
              : 'The user with this email becomes an administrator with this password, and is created if need be.'
          }
        >
          <SetupForm
            token={token}
            submitLabel={needsSetup ? 'Create administrator' : 'Recover access'}
            onDone={() => void navigate({ to: '/', replace: true })}
          />
        </Entrance>
      )}
    </Loaded>
  );
}

function LinkNeeded(): ReactNode {
  return (
    <Entrance
      title="Open your set-up link"
      hint="The server prints a one-time link whenever it starts without an administrator. If you have lost the link, restart the server."
    >
      <Text c="dimmed">With a Postgres of your own, this prints one without a restart:</Text>
      <CodeBlock label="command" text="signalbox admin reset" />
    </Entrance>
  );
}

interface EntranceProps {
  title: string;
  hint?: string;
  children: ReactNode;
}

function Entrance({ title, hint, children }: EntranceProps): ReactNode {
  usePageTitle(title);

  return (
    <Center component="main" mih="100dvh" p="md" bg="var(--surface-sunken)">
      <Stack w="100%" maw={400} align="center" gap="lg" pb="10dvh">
        <Brand />
        <Paper withBorder w="100%" p="xl" radius={10}>
          <Title order={1}>{title}</Title>
          {hint && (
            <Text c="dimmed" mt={4}>
              {hint}
            </Text>
          )}
          <Stack mt="lg">{children}</Stack>
        </Paper>
      </Stack>
    </Center>
  );
}
