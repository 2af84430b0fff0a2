import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import type Axe from 'axe-core';

/** In the page, once its source has run there. */
declare const axe: typeof Axe;

const AXE_SOURCE = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** These look at much of the page, and nothing that they find counts as serious. */
const MILD_RULES = [
  'aria-allowed-role',
  'aria-deprecated-role',
  'heading-order',
  'landmark-unique',
  'presentation-role-conflict',
  'region',
];
const WHOLE_PAGE: Axe.RunOptions = {
  rules: Object.fromEntries(MILD_RULES.map((id) => [id, { enabled: false }])),
};
/** A theme changes nothing but colours, and no other rule looks at those. */
const COLOURS: Axe.RunOptions = { runOnly: ['color-contrast', 'link-in-text-block'] };

export async function expectAccessible(
  page: Page,
  what: string,
  rules = WHOLE_PAGE,
): Promise<void> {
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
  // Halfway through a fade, any text has too little contrast.
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );

  // Loading axe costs about as much as running it, so a document gets it only once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE);
  const violations = await page.evaluate(async (options) => {
    const results = await axe.run({ ...options, resultTypes: ['violations'], preload: false });
    return results.violations;
  }, rules);
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect.soft(serious, what).toEqual([]);
}

/** Switches the theme in place, which spares setting the scene and loading the page again. */
export async function expectAccessibleInBothThemes(page: Page, what: string): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
    const rules = colorScheme === 'light' ? WHOLE_PAGE : COLOURS;
    await expectAccessible(page, `${what}, in the ${colorScheme} theme`, rules);
  }
}
