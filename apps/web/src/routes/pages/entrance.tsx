import { Center, Paper, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Navigate, useLocation, useNavigate, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { authStateQuery, SetupForm, SignInForm } from '../../features/access/index.ts';
import { Brand } from '../../ui/brand.tsx';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { usePageTitle } from '../../ui/page.tsx';

export function SignInRoute(): ReactNode {
  const { next = '/' } = useSearch({ from: '/sign-in' });

  return (
    <Loaded query={useQuery(authStateQuery)}>
      {({ me, needsSetup }) => {
        if (me) return <Navigate to="." href={next} replace />;
        if (needsSetup) return <LinkNeeded />;
        return (
          <Entrance title="Sign in">
            <SignInForm />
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
      hint="The server prints a one-time link when it starts without an administrator. To get a new one, run this on the server:"
    >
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
