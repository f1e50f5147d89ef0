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
export function chromiumOptions(preferred: string[] = []): LaunchOptions {
  const executablePath =
    process.env.CHROMIUM_PATH ??
    findOnPath([...preferred, ...NAMES]) ??
    [...USUAL_PLACES, chromium.executablePath()].find(existsSync);
  if (!executablePath)
    throw new Error(
      'No Chromium was found. Install Chrome or Chromium (on Debian: apt-get install chromium), or name one in CHROMIUM_PATH.',
    );
  return { executablePath };
}
