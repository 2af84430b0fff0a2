import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';
import { memoryFolder } from '../../scripts/testing/memory-folder.ts';

// The headless shell comes first: it opens no window around each page, which saves much CPU time.
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

const WITHOUT_BACKGROUND_NETWORKING = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

// A page lives for seconds, which is too short for optimised code or a small heap to pay off.
const FOR_SHORT_LIVED_PAGES =
  '--js-flags=--no-maglev --no-turbofan --min-semi-space-size=32 --initial-old-space-size=256';

export async function launchOptions(): Promise<LaunchOptions> {
  return {
    executablePath: process.env.CHROMIUM_PATH || findOnPath() || (await findPackaged()),
    args: ['--disable-gpu', FOR_SHORT_LIVED_PAGES, ...WITHOUT_BACKGROUND_NETWORKING],
    // With this flag, Chromium's processes share their memory through files on the disk.
    ignoreDefaultArgs: memoryFolder ? ['--disable-dev-shm-usage'] : [],
  };
}

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(
    existsSync,
  );
}

/** Playwright's own if it was downloaded, or else the Linux build that comes inside a package. */
async function findPackaged(): Promise<string> {
  if (existsSync(chromium.executablePath())) return chromium.executablePath();

  const packaged = await import('@sparticuz/chromium');
  return packaged.default.executablePath();
}
