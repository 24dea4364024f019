import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { chromium } from '@playwright/test';

function pathOfChromium() {
  const name = process.env.CHROMIUM ?? 'chromium';
  const folders = process.env.PATH.split(delimiter);
  const found = folders.map((folder) => resolve(folder, name)).find(existsSync);
  assert.ok(found, `${name} was not found; install Chromium, or set CHROMIUM to its path`);
  return found;
}

export const launchChromium = () =>
  chromium.launch({ executablePath: pathOfChromium(), args: ['--disable-quic'] });
