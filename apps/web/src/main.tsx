// First, because it must run before any schema is built.
import { styleNonce } from './lib/content-security.ts';
import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import '@mantine/spotlight/styles.layer.css';
import './ui/global.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from './lib/query-client.ts';
import { router } from './routes/router.ts';
import { cssVariablesResolver, theme } from './ui/theme.ts';

const container = document.querySelector('#root');
if (!container) throw new Error('index.html has no #root element');

const app = (
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariablesResolver}
      defaultColorScheme="auto"
      getStyleNonce={() => styleNonce}
    >
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={router} />
        <Notifications position="top-center" limit={2} autoClose={3000} containerWidth={360} />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>
);

// Without it a long number would be rounded, and a reviewer would approve an id that they never saw.
const keepsNumbersExact = 'rawJSON' in JSON;
createRoot(container).render(
  keepsNumbersExact ? app : <p>This browser is too old for Signalbox. Please update it.</p>,
);
