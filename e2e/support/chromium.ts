import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];

const WITHOUT_BACKGROUND_NETWORKING = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

export async function launchOptions(): Promise<LaunchOptions> {
  return {
    executablePath: process.env.CHROMIUM_PATH || findOnPath() || (await findPackaged()),
    args: ['--disable-gpu', ...WITHOUT_BACKGROUND_NETWORKING],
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
