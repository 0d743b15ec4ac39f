import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall } from './apt.js';
import { which } from './shell.js';

/** Tests talk to loopback alone. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/** @type {(path: string) => string[]} Where Windows may have installed a program. */
const onWindows = (path) =>
  ['ProgramFiles', 'ProgramFiles(x86)', 'LocalAppData'].flatMap((name) =>
    process.env[name] ? join(process.env[name], path) : [],
  );

/** The browser that $CHROMIUM names, or Playwright's own, or the system's. */
export async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const installed = [
    chromium.executablePath(),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...onWindows('Google/Chrome/Application/chrome.exe'),
    ...onWindows('Microsoft/Edge/Application/msedge.exe'),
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
  const installed = [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...onWindows('Mozilla Firefox/firefox.exe'),
  ];
  return process.env.FIREFOX || which('firefox-esr', 'firefox') || installed.find(existsSync);
}
