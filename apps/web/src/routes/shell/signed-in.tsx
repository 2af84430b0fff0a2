import { useQuery } from '@tanstack/react-query';
import { Navigate, useRouter } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { authStateQuery, MeContext } from '../../features/access/index.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Shell } from './shell.tsx';

/** Shows the app to a signed-in user, and sends anyone else to sign in, also in mid-visit. */
export function SignedIn(): ReactNode {
  return (
    <Loaded query={useQuery(authStateQuery)}>
      {({ me, demo }) =>
        me ? (
          <MeContext value={me}>
            <Shell isDemo={demo} />
          </MeContext>
        ) : (
          <ToSignIn />
        )
      }
    </Loaded>
  );
}

function ToSignIn(): ReactNode {
  const router = useRouter();
  // Read once: the location changes while this is still mounted.
  const [wanted] = useState(router.state.location.href);
  return <Navigate to="/sign-in" search={{ next: wanted === '/' ? undefined : wanted }} replace />;
}
