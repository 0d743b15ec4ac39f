/** A link's or saved file's keys as the page's state. */
import { meaningOf, VERSION } from './format.js';
import { quoted } from './fragment.js';

/** @import { ReadFailure, Source } from '#core' */
/** @import { View } from './format.js' */
/** @import { Keys } from './fragment.js' */

/** @typedef {{ source: Source | null, view: View, embed?: string, problems: string[] }} Link */
/** @typedef {{ call: (name: 'generate' | '_fieldsFromFile', ...args: any[]) => Promise<any> }} Core The part of a `Solver` that links need. */

/**
 * Never fails: what is wrong is left out, and named in `problems`.
 * @param {Keys} keys
 * @param {Core} core
 * @returns {Promise<Link>}
 */
export async function readLink(keys, core) {
  const { view, overrides, embed, problems } = meaningOf(keys);
  /** @param {string} problem */
  const refused = (problem) => ({
    source: null,
    view: meaningOf(new Map()).view,
    embed,
    problems: [problem],
  });
  const version = keys.get('v') ?? `${VERSION}`;
  if (version !== `${VERSION}`)
    return refused(`It is of version ${quoted(version)}, and this page reads version ${VERSION}.`);
  if (keys.has('omitted'))
    return refused('Its strings were too long for a link. Ask for a file, from Share › Save as a file.');

  let strings = null;
  try {
    if (keys.has('a') || keys.has('b')) {
      strings = [keys.get('a') ?? '', keys.get('b') ?? ''];
      if (keys.has('a') !== keys.has('b'))
        problems.push(`It has no string ${keys.has('a') ? 'B' : 'A'}; it may have been cut short.`);
    } else if (keys.has('z')) {
      strings = await (await import('./compress.js')).expand(keys.get('z') ?? '');
      if (!strings) return refused('Its compressed strings are damaged; it may have been cut short.');
    } else if (view.random) {
      const { a, b } = await core.call('generate', view.random.family, view.random.n, view.random.seed);
      strings = [a, b];
    }
  } catch {
    return refused('Its strings could not be loaded. Try reloading the page.');
  }

  const accepted = [];
  for (const [name, value] of overrides) {
    const objection = await objectionTo({ [name]: value }, core);
    if (objection) problems.push(`${quoted(`read.${name}`)} has a bad value (${objection}).`);
    else accepted.push([name, value]);
  }
  const source = strings && { a: strings[0], b: strings[1], options: Object.fromEntries(accepted) };
  return { source, view, embed, problems };
}

/**
 * Only the core knows the reading's options. Given an empty file, it objects to bad ones before it
 * misses the strings.
 * @param {Record<string, unknown>} options
 * @param {Core} core
 */
function objectionTo(options, core) {
  return core.call('_fieldsFromFile', new Uint8Array(), options).then(
    () => null,
    (/** @type {ReadFailure} */ { kind, message }) =>
      kind === 'other' ? message.replace(/^.*Error: /, '').slice(0, 160) : null,
  );
}
