import type { Locator, Page } from '@playwright/test';
import { docxOf, pdfOf } from '../apps/api/test/support/documents.ts';
import type { Collection, List } from '../packages/contracts/src/index.ts';
import { expectAccessible, expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, submitDialog, test } from './support/fixtures.ts';
import { unique } from './support/given.ts';

/** The first document of a machine waits for the model to download. */
const INDEXING = { timeout: 90_000 };

const TRAVEL = pdfOf([
  'Book trains and flights through the travel desk.',
  'Hotels are paid up to 180 euros a night. Send in the receipts to get your money back.',
]);
const SALARIES = docxOf([{ heading: 'Pay' }, 'Senior engineers earn 90,000 euros a year.']);
const LEAVE = [
  '# Parental leave\n\nAfter a birth or an adoption, each parent can stay home for 16 weeks.',
  '# Parking\n\nThe garage is closed for a new coat of paint. `<img src=x>` is only text.',
].join('\n\n');

async function upload(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  await page.getByLabel('Drop files here').setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    })),
  );
  await page.getByRole('button', { name: /^Upload \d/ }).click();
}

function latestUpload(page: Page, name: string): Locator {
  const list = page.getByRole('region', { name: 'Just added' });
  return list.getByRole('listitem').filter({ hasText: name }).first();
}

async function choose(page: Page, field: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: field }).fill(option);
  await page.getByRole('option', { name: option }).click();
}

async function ask(page: Page, question: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Question' }).fill(question);
  await page.getByRole('button', { name: 'Search', exact: true }).click();
}

function passages(page: Page, side = 'A'): Locator {
  return page.getByRole('region', { name: `Search ${side}` }).getByRole('listitem');
}

test('files are indexed, searched as two users, and cited by an agent', async ({
  page,
  given,
  model,
  signInAs,
  browserConsole,
}) => {
  const admin = await signInAs('admin');
  const [cleared, uncleared] = [await given.user('member'), await given.user('member')];
  for (const { id } of [admin, cleared])
    await given.api('PATCH', `/users/${id}`, { labels: ['hr'] });
  const agent = await given.agent();
  const name = unique('Handbook');

  await test.step('a collection is made, and one of its files fails alone', async () => {
    await page.goto('/knowledge');
    await page.getByRole('button', { name: 'Add Collection' }).click();
    await page.getByLabel('Name', { exact: true }).fill(name);
    await submitDialog(page, 'Create collection');

    await upload(page, { 'travel.pdf': TRAVEL, 'broken.pdf': 'Not a PDF at all' });
    await expect(latestUpload(page, 'travel.pdf')).toContainText(/Added.*Indexed/, INDEXING);
    await expect(latestUpload(page, 'broken.pdf')).toContainText(/Failed.*damaged.*Retry/);

    await upload(page, { 'travel.pdf': TRAVEL });
    await expect(latestUpload(page, 'travel.pdf')).toContainText('Unchanged');
    await choose(page, 'Labels', 'hr');
    await upload(page, { 'salaries.docx': SALARIES });
    await expect(latestUpload(page, 'salaries.docx')).toContainText('Indexed');
    await expectAccessible(page, 'Add Content');

    await page.getByRole('tab', { name: 'Documents' }).click();
    await expect(page.getByRole('row', { name: 'salaries.docx' })).toContainText('hr');
    await expect(page.getByRole('link', { name })).toContainText('1 failed');
    await expectAccessible(page, 'Documents');
  });

  await test.step('only the user with the label finds the labelled passage', async () => {
    await page.getByRole('tab', { name: 'Sandbox' }).click();
    await choose(page, 'Search as', cleared.name);
    await ask(page, 'How much are developers paid?');
    await expect(passages(page).filter({ hasText: '90,000 euros' })).toBeVisible();

    await choose(page, 'Search as', uncleared.name);
    await page.reload();
    await expect(page.getByText('Press Search to see what this user finds')).toBeVisible();
    await page.getByRole('button', { name: 'Search', exact: true }).click();
    await expect(passages(page)).toContainText(['travel.pdf', 'travel.pdf']);
    await expect(page.getByText('90,000 euros')).toBeHidden();

    // Neither the choice of a user nor the reload searched in their name.
    const audited = `/audit?type=knowledge.searched_as&actorId=${admin.id}`;
    expect((await given.api<List<unknown>>('GET', audited)).content).toHaveLength(2);
  });

  await test.step('an assigned agent cites a passage, which opens', async () => {
    await page.getByRole('tab', { name: 'Agents' }).click();
    await choose(page, 'Assign an agent', agent.name);
    await expect(page.getByRole('button', { name: `Unassign ${agent.name}` })).toBeVisible();
    await expectAccessible(page, 'Agents');
    await page.getByRole('link', { name: agent.name }).click();
    await expect(page.getByRole('region', { name: 'Knowledge' })).toContainText(name);

    model.script({ text: 'Up to 180 euros [1].' });
    await page.getByLabel(`Message ${agent.name}`).fill('What may a hotel cost for a night?');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: '[1]', exact: true }).click();

    const cited = page.getByRole('article').filter({ hasText: 'Linked passage' });
    await expect(cited).toContainText(/Page 2.*Hotels are paid/);
    await expect(cited).toBeInViewport();
    await expectAccessible(page, 'A document');
  });

  await test.step('a label that the user lacks has to be accepted, and hides the document', async () => {
    browserConsole.allow(/status of 404/);
    await page.getByRole('button', { name: 'Edit travel.pdf' }).click();
    await page.getByRole('combobox', { name: 'Labels' }).fill('board');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Tick this, or remove the label')).toBeVisible();
    await page.getByLabel('Apply it all the same').check();
    await submitDialog(page, 'Save');
    await expect(page.getByText('This document is not available')).toBeVisible();
    await expect(page.getByText('Hotels are paid')).toBeHidden();
  });
});

test('two searches are compared, and test questions outlast a rebuild', async ({
  page,
  given,
  signInAs,
}) => {
  await signInAs('admin');
  const provider = await given.provider();
  const { id } = await given.api<Collection>('POST', '/knowledge/collections', {
    name: unique('Policies'),
    chunkSize: 1000,
  });
  const scores = page.getByRole('region', { name: 'Latest run' });
  const question = page.getByRole('list', { name: 'Test questions' }).getByRole('listitem');
  const run = page.getByRole('button', { name: 'Run 1 question' });

  await page.goto(`/knowledge?collection=${id}&tab=add`);
  await upload(page, { 'leave.md': LEAVE });
  await expect(latestUpload(page, 'leave.md')).toContainText('Indexed', INDEXING);

  await test.step('meaning and keywords disagree, side by side', async () => {
    await page.goto(`/knowledge?collection=${id}&tab=sandbox&mode=VECTOR`);
    await ask(page, 'maternity time off with a new baby');
    await page.getByRole('button', { name: 'Compare' }).click();
    await page.getByRole('region', { name: 'Search B' }).getByLabel('Mode').selectOption('KEYWORD');

    await expect(passages(page)).toContainText([/Not in B.*16 weeks/s, '1 lower than in B']);
    await expect(passages(page, 'B')).toContainText([/1 higher than in A.*<img src=x>/s]);
    await expect(passages(page, 'B').locator('mark')).toHaveText('new');
    await passages(page).first().getByRole('button', { name: 'Mark as right answer' }).click();
    await expect(passages(page).first().getByRole('button', { pressed: true })).toBeVisible();
    await expectAccessibleInBothThemes(page, 'Sandbox');
  });

  await test.step('a run is compared with the one before', async () => {
    await page.getByText('Test questions', { exact: true }).click();
    await run.click();
    await expect(question).toContainText('Rank 1');
    await page.getByLabel('Mode').selectOption('KEYWORD');
    await run.click();
    await expect(scores).toContainText(/Hit rate0%Was 100%.*MRR0.00Was 1.00.*nDCG0.00Was 1.00/);
    await expect(question).toContainText(/Missed.*Was rank 1/);
    await expectAccessible(page, 'Test questions');
  });

  await test.step('a rebuild that fails is cancelled, and one that works takes over', async () => {
    await page.getByRole('button', { name: 'Settings' }).click();
    await expect(page.getByText(/This model reads only \d+/)).toBeVisible();
    // The stand-in has no embedding models.
    await page.getByLabel('Embeddings from').selectOption(provider.id);
    await page.getByLabel('Embedding model').fill('unknown');
    await expectAccessible(page, 'Settings');
    await submitDialog(page, 'Save and rebuild');
    await expect(page.getByRole('button', { name: 'Retry rebuild' })).toBeVisible();
    await page.getByRole('button', { name: 'Cancel rebuild' }).click();
    await expect(page.getByText('Rebuild failed')).toHaveCount(0);

    await page.getByRole('button', { name: 'Settings' }).click();
    await page.getByLabel('Chunk size').fill('100');
    await submitDialog(page, 'Save and rebuild');
    await expect(page.getByText('2 chunks of up to 100 tokens')).toBeVisible();
    await page.getByLabel('Mode').selectOption('VECTOR');
    await run.click();
    await expect(question).toContainText(/Rank 1.*Was missed/);
  });
});
