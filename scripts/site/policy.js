// The content security policies.

import { createHash } from 'node:crypto';

/** @param {Record<string, string>} sources */
function policy(sources) {
  const all = { 'default-src': "'none'", ...sources, 'base-uri': "'none'", 'form-action': "'none'" };
  return Object.entries(all)
    .map((directive) => directive.join(' '))
    .join('; ');
}

/** For dist/index.html. Images from `data:` and `blob:` serve the PNG export. */
export const SITE_POLICY = policy({
  'script-src': "'self' 'wasm-unsafe-eval'",
  'style-src': "'self'",
  'font-src': "'self'",
  'img-src': "'self' data: blob:",
  'connect-src': "'self'",
  'worker-src': "'self'",
});

/**
 * For dist/maxduo.html: exactly its own inline code, and no address at all.
 * @param {{scripts: string[], styles: string[]}} inline
 */
export function oneFilePolicy({ scripts, styles }) {
  const hashes = (/** @type {string[]} */ texts) =>
    texts.map((text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`).join(' ');
  return policy({
    'script-src': `${hashes(scripts)} 'wasm-unsafe-eval'`,
    'style-src': hashes(styles) || "'none'",
    'font-src': 'data:',
    'img-src': 'data: blob:',
    'worker-src': 'blob:',
  });
}
