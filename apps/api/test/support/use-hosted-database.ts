// Vitest runs this before each file of `api-embedded`. A server in a process of its own still starts
// its database as the product does.
import { vi } from 'vitest';

vi.mock(import('../../src/platform/database/embedded/index.ts'), async (original) => ({
  ...(await original()),
  startEmbeddedDatabase: (await import('./hosted-database.ts')).startHostedDatabase,
}));
