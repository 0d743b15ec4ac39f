import { existsSync } from 'node:fs';
import { aptInstall } from './apt.js';
import { which } from './shell.js';

/** Tests talk to loopback alone. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/** The browser that $CHROMIUM names, or Playwright's own, or the system's. */
export async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const installed = [
    chromium.executablePath(),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ];
  return (
    process.env.CHROMIUM ||
    installed.find(existsSync) ||
    which('google-chrome', 'chromium', 'chromium-browser')
  );
}

export async function installChromium() {
  if (await findChromium()) return;
  aptInstall(
    ['chromium'],
    'The browser tests need Chromium. Set CHROMIUM to its path, or run: npx playwright install chromium',
  );
}

export function findFirefox() {
  const onMac = ['/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync);
  return process.env.FIREFOX || which('firefox-esr', 'firefox') || onMac;
}
