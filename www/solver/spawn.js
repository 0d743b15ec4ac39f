/** @type {string | URL | undefined} */
let address;

/**
 * Starts the bundled worker.js. It is a classic worker, since module workers don't run from `file://`.
 * @returns {Worker}
 */
export function spawnWorker() {
  address ??= ONE_FILE
    ? URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }))
    : new URL(WORKER, import.meta.url);
  return new Worker(address, { name: 'maxduo' });
}
