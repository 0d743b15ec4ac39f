// Turns index.html into the two pages of dist/. Its tags name their sources as "www/…".

import { Failure } from '../setup/shell.js';
import { closure, entryOutput } from './bundle.js';
import { oneFilePolicy, SITE_POLICY } from './policy.js';

/** @typedef {import('./bundle.js').Output} Output */

const SOURCE = /(?<=\b(?:src|href)=")www\/[^"]+/g;
const SCRIPT = /<script\b[^>]*\bsrc="(www\/[^"]+)"[^>]*><\/script>/g;
const STYLE_SHEET = /<link\b[^>]*\bhref="(www\/[^"]+\.css)"[^>]*>/g;
const CHARSET = /<meta charset="utf-8"\s*\/?>/i;

/** @param {string} html */
export function entriesOf(html) {
  return [...new Set(html.match(SOURCE))];
}

/**
 * @param {string} html
 * @param {Output[]} outputs
 * @param {string[]} tags More for the head.
 */
export function sitePage(html, outputs, tags) {
  const entries = entriesOf(html).map((source) => entryOutput(outputs, source));
  const chunks = closure(outputs, entries).filter(({ path, entry }) => path.endsWith('.js') && !entry);
  const preloads = chunks.map(({ path }) => `<link rel="modulepreload" href="${path}">`);
  const page = html.replace(SOURCE, (source) => entryOutput(outputs, source).path);
  return withHead(page, SITE_POLICY, [...preloads, ...tags]);
}

/**
 * When serving, Trunk adds an inline script that reloads the page. The policy forbids that, so it becomes
 * a file. Trunk's server fills in the tag's placeholder; on any other host the script does nothing.
 * @param {string} html As Trunk wrote it.
 */
export function reloadScript(html) {
  const inline = html.match(/<script[^>]*>([^<]*__TRUNK_ADDRESS__.*?)<\/script>/s)?.[1];
  if (!inline) return null;
  const code = inline
    .replace("'{{__TRUNK_ADDRESS__}}'", 'location.host')
    .replace("'{{__TRUNK_WS_BASE__}}'", 'ws');
  return {
    path: 'reload.js',
    bytes: `{ const { ws } = document.currentScript.dataset; if (!ws.startsWith('{{')) {\n${code}\n} }`,
    tag: '<script defer src="reload.js" data-ws="{{__TRUNK_WS_BASE__}}"></script>',
  };
}

/**
 * @param {string} html
 * @param {Output[]} outputs
 * @param {string} licences
 */
export function oneFilePage(html, outputs, licences) {
  /** @type {{scripts: string[], styles: string[]}} */
  const inline = { scripts: [], styles: [] };
  const bytes = (/** @type {string} */ source) => entryOutput(outputs, source).bytes;
  // One pass, so that inlined code is never searched for tags.
  const anyTag = new RegExp([SCRIPT, STYLE_SHEET, SOURCE].map(({ source }) => source).join('|'), 'g');
  const page = html.replace(anyTag, (source, script, styleSheet) => {
    if (script) {
      // esbuild escapes "</script"; after "<!--" the parser could still miss the element's end.
      inline.scripts.push(String(bytes(script)).replaceAll('<!--', '<\\x21--'));
      return `<script${source.includes('"module"') ? ' type="module"' : ''}>${inline.scripts.at(-1)}</script>`;
    }
    if (styleSheet) {
      inline.styles.push(String(bytes(styleSheet)));
      return `<style>${inline.styles.at(-1)}</style>`;
    }
    return `data:image/svg+xml;base64,${bytes(source).toString('base64')}`;
  });
  return `${withHead(page, oneFilePolicy(inline), [])}<!--\n${licences.replaceAll('-->', '-- >')}-->\n`;
}

/**
 * A policy governs only what follows it, so it comes straight after the character set.
 * @param {string} html
 * @param {string} policy
 * @param {string[]} tags
 */
function withHead(html, policy, tags) {
  if (!CHARSET.test(html)) throw new Failure('The head of index.html must open with <meta charset="utf-8">.');
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  return html.replace(CHARSET, (charset) => [charset, meta, ...tags].join('\n    '));
}
