import { chromium } from '@playwright/test';
import { PASSWORD } from '../../apps/api/test/support/browser.ts';
import { launchOptions } from '../../e2e/support/chromium.ts';
import { miss } from '../compare.ts';
import type { Stage } from '../stage.ts';

const MAX_BYTES = 300_000;

/** The scripts that a browser with an empty cache fetches to show an operator the overview. */
export async function measureFirstLoad({ admin, given }: Stage): Promise<void> {
  const { email } = await given.user('operator', { password: PASSWORD });
  await using browser = await chromium.launch(await launchOptions());
  const page = await browser.newPage({ baseURL: admin.baseUrl });
  await page.request.post('/api/v1/auth/sign-in', {
    headers: { origin: admin.baseUrl },
    data: { email, password: PASSWORD },
  });

  await page.goto('/');
  await page.getByRole('heading', { name: 'Spend' }).waitFor();
  await page.locator('[data-time]').first().waitFor();
  const sizes = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .map((entry) => ('encodedBodySize' in entry ? Number(entry.encodedBodySize) : 0)),
  );

  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  console.log(`First load: ${Math.round(bytes / 1000)} kB of JavaScript in ${sizes.length} files`);
  if (!(bytes > 0 && bytes < MAX_BYTES)) miss(`That should be under ${MAX_BYTES / 1000} kB.`);
}
