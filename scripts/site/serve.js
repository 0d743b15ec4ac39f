// A static server for development and tests.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { root } from '../setup/shell.js';
import { SITE_POLICY } from './policy.js';

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/**
 * Serves `folder` at the path `base`. Port 0 takes any free one.
 * @param {{folder?: string, base?: string, host?: string, port?: number}} [options]
 */
export async function serve({ folder = join(root, 'dist'), base = '/', host = '127.0.0.1', port = 0 } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const file = fileAt(request.url ?? '', folder, base);
      const bytes = await readFile(file);
      response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream');
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // Pages carry their own policy, but a worker takes one only from its script's header.
      if (file.endsWith('.js')) response.setHeader('Content-Security-Policy', SITE_POLICY);
      response.end(bytes);
    } catch {
      response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('Not found\n');
    }
  });
  await once(server.listen(port, host), 'listening');
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  const close = () => server.close().closeAllConnections();
  return { url: `http://${host}:${address.port}${base}`, close };
}

/**
 * @param {string} url
 * @param {string} folder
 * @param {string} base
 */
function fileAt(url, folder, base) {
  const path = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
  const file = join(folder, path.slice(base.length));
  if (!path.startsWith(base) || !file.startsWith(folder + sep)) throw new Error('outside the site');
  return file;
}
