// WebKitGTK on a screen of its own, driven by WebDriver's plain HTTP commands.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../../scripts/site/serve.js';

/** Asks until the answer is neither false nor an error, and gives it. */
export async function eventually(what, ask) {
  let cause;
  for (const end = Date.now() + 40_000; Date.now() < end; await setTimeout(100)) {
    try {
      const answer = await ask();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Timed out waiting for ${what}`, { cause });
}

/** Starts the browser, which ends with the test `t`. */
export async function launchWebKit(t) {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1366x900x24', '-nolisten', 'tcp']);
  const [display] = await once(screen.stdout, 'data');
  const { url, close } = await serve();
  close();
  const env = {
    ...process.env,
    DISPLAY: `:${Number(display)}`,
    GDK_BACKEND: 'x11',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
  };
  const driver = spawn('WebKitWebDriver', [`--port=${new URL(url).port}`], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  let session = '';

  async function send(method, path, body) {
    const reply = await fetch(`${url}${session}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(40_000),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  t.after(async () => {
    await send('DELETE', '').catch(() => {});
    process.kill(-driver.pid);
    screen.kill();
  });
  await eventually('WebKitWebDriver', () => send('GET', 'status'));
  session = `session/${(await send('POST', 'session', { capabilities: {} })).sessionId}`;

  const evaluate = (code, ...args) =>
    send('POST', '/execute/sync', { script: `return (${code})(...arguments)`, args });
  return {
    evaluate,
    async open(address) {
      for (const url of ['about:blank', address]) await send('POST', '/url', { url });
    },
    /** Gives the page this size, whatever the window's bars take. */
    async resize(width, height) {
      const bars = await evaluate(() => outerHeight - innerHeight);
      await send('POST', '/window/rect', { x: 0, y: 0, width, height: height + bars });
    },
    until: (what, code, ...args) => eventually(what, () => evaluate(code, ...args)),
    // Of the whole screen: the driver's own command never returns on a page with much to show.
    screenshot: (path) => execFileSync('scrot', ['--overwrite', path], { env }),
    async tap({ x, y }, pointerType = 'mouse') {
      const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 };
      const actions = [move, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }];
      await send('POST', '/actions', {
        actions: [{ type: 'pointer', id: pointerType, parameters: { pointerType }, actions }],
      });
    },
  };
}
