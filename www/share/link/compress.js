/** Two strings as the value of `z`: a JSON list, in zlib's format, in base64url. */

/** Longer strings would hardly ever fit in a link, so no time is spent on them. */
const MOST_CHARACTERS = 400_000;
const MOST_UNPACKED_BYTES = 8 << 20;

/**
 * @param {string} a
 * @param {string} b
 * @param {number} room The most characters of the result.
 * @returns {Promise<string | null>} `null` if they don't fit.
 */
export async function compress(a, b, room) {
  if (a.length + b.length > MOST_CHARACTERS) return null;
  const packed = await through(new CompressionStream('deflate'), JSON.stringify([a, b]), 0.75 * room);
  if (!packed) return null;
  const binary = Array.from(packed, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * @param {string} text
 * @returns {Promise<string[] | null>} `null` if it is damaged, which zlib's checksum reveals.
 */
export async function expand(text) {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    const bytes = await through(new DecompressionStream('deflate'), packed, MOST_UNPACKED_BYTES);
    const pair = bytes && JSON.parse(new TextDecoder().decode(bytes));
    return Array.isArray(pair) && pair.length === 2 && pair.every((one) => typeof one === 'string')
      ? pair
      : null;
  } catch {
    return null;
  }
}

/**
 * @param {CompressionStream} transform
 * @param {BlobPart} input
 * @param {number} most Bytes of output; past that, the result is `null`.
 */
async function through(transform, input, most) {
  const reader = new Blob([input]).stream().pipeThrough(transform).getReader();
  const chunks = [];
  for (let size = 0; size <= most; ) {
    const { done, value } = await reader.read();
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return null;
}
