/** The part of an address after `#`, as keys and values. Unlike in a form, `+` is a plus. */

/** @typedef {Map<string, string>} Keys */

/**
 * Also escapes what mail programs and Markdown take for the end of a link.
 * @param {string} text Without lone surrogates.
 */
const encode = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]|\.$/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** @param {Iterable<[string, string]>} keys */
export function writeFragment(keys) {
  return Array.from(keys, ([key, value]) => `${encode(key)}=${encode(value)}`).join('&');
}

/**
 * @param {string} fragment
 * @returns {{ keys: Keys, problems: string[] }}
 */
export function readFragment(fragment) {
  /** @type {Keys} */
  const keys = new Map();
  const broken = new Set();
  for (const pair of fragment.replace(/^#/, '').split('&').filter(Boolean)) {
    const [key] = pair.split('=', 1);
    const value = pair.slice(key.length + 1).replace(/(%[\da-f]{2})+|%/gi, (escapes) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        broken.add(key);
        return escapes;
      }
    });
    keys.set(key, value);
  }
  const problems = [...broken].map((key) => `${quoted(key)} has a broken % escape, which was kept as text.`);
  return { keys, problems };
}

/**
 * For messages.
 * @param {string} text
 */
export const quoted = (text) => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
