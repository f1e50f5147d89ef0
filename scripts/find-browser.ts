import { chromium, type LaunchOptions } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** How to launch a Chromium without downloading one, which many networks do not allow. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const executablePath =
    process.env.CHROMIUM_PATH ??
    findOnPath(NAMES) ??
    [...USUAL_PLACES, chromium.executablePath()].find(existsSync) ??
    (await unpackChromium());
  return { executablePath };
}

async function unpackChromium(): Promise<string> {
  if (process.platform !== 'linux') throw new Error('Install Chrome, or name a Chromium in CHROMIUM_PATH.');
  // The package unpacks the system libraries that a bare machine lacks only if it believes it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
