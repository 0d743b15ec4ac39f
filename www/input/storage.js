/** @import { Source } from '#core' */

// A tab keeps its own strings in sessionStorage, which is written at once. Strings too long for it
// go to IndexedDB, and sessionStorage holds their key: the time at which they were stored.
const NAME = 'maxduo-strings';
const LONGEST_IN_SESSION = 200_000;
const A_DAY = 86_400_000;

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function store() {
  if (!database) {
    const request = indexedDB.open(NAME);
    request.onupgradeneeded = () => request.result.createObjectStore(NAME);
    database = settled(request);
  }
  return (await database).transaction(NAME, 'readwrite').objectStore(NAME);
}

/**
 * @param {Source | null} source
 * @param {string} [name] Of its place in sessionStorage.
 */
export async function storeSource(source, name = NAME) {
  try {
    const previous = Number(sessionStorage.getItem(name));
    const size = source ? source.a.length + source.b.length + JSON.stringify(source.options ?? {}).length : 0;
    const long = size > LONGEST_IN_SESSION;
    const key = Date.now() + Math.random();
    sessionStorage.setItem(name, JSON.stringify(long ? key : source));
    if (!long && !previous) return;
    const sources = await store();
    if (previous) sources.delete(previous);
    sources.delete(IDBKeyRange.upperBound(key - A_DAY));
    if (long) sources.put(source, key);
    sources.transaction.commit();
  } catch {
    // Storage may be off or full. The page works without it.
  }
}

/**
 * What this tab showed before it was reloaded, if anything.
 * @param {string} [name]
 * @returns {Promise<Source | null>}
 */
export async function restoreSource(name = NAME) {
  try {
    const stored = JSON.parse(sessionStorage.getItem(name) ?? 'null');
    const source = typeof stored === 'number' ? await settled((await store()).get(stored)) : stored;
    return typeof source?.a === 'string' && typeof source.b === 'string' ? source : null;
  } catch {
    return null;
  }
}
