import { Cancelled, Solver } from '../solver/client.js';

/** @import { Alternative, Fields, ReadOptions, Source } from '#core' */
/** @import { App } from '../state/app.js' */

/** Larger files are refused unread. The core has the same limit. */
const MOST_MEBIBYTES = 64;

/**
 * One or two files, or pasted text, that filled both fields. It is kept so that it can be read another way.
 * @typedef {object} Origin
 * @property {Blob[]} blobs
 * @property {string} name A file's name; empty for text.
 * @property {ReadOptions} options
 * @property {string[]} records
 * @property {string[]} genomes
 * @property {string[]} notices
 * @property {Alternative[]} alternatives
 */

/**
 * @param {Blob[]} blobs
 * @param {string} [name]
 * @param {ReadOptions} [options]
 * @returns {Origin}
 */
function unread(blobs, name = '', options = {}) {
  return { blobs, name, options, records: [], genomes: [], notices: [], alternatives: [] };
}

/** @param {Blob} blob */
async function bytesOf(blob) {
  if (blob.size > MOST_MEBIBYTES * 2 ** 20) {
    throw { message: `the file is larger than the limit of ${MOST_MEBIBYTES} MiB` };
  }
  return new Uint8Array(await blob.arrayBuffer());
}

/** Turns files and pasted text into the app's source, with the core in a worker of its own. */
export class Intake {
  /** @type {Origin | null} */
  origin = null;
  /** Why the last file was refused. The fields still hold what they did. */
  refusal = '';
  /** The name of the file that is being read. */
  opening = '';
  #solver = new Solver();
  /** Counts changes of the source and requests, so that a late result is dropped. */
  #turn = 0;
  #app;
  #onChange;

  /**
   * @param {App} app
   * @param {() => void} onChange
   */
  constructor(app, onChange) {
    this.#app = app;
    this.#onChange = onChange;
    let seen = app.state.source;
    app.watch(['source'], ({ source }) => {
      if (source.a !== seen.a || source.b !== seen.b) this.origin = null;
      seen = source;
      this.#turn += 1;
      this.refusal = this.opening = '';
    });
  }

  /**
   * One file holds both strings, or two hold one each. A file with one string that is dropped on
   * a field fills only that `side`; one that follows another such file joins it.
   * @param {File[]} files
   * @param {'a' | 'b'} [side]
   */
  openFiles(files, side) {
    const name = files.map((file) => file.name).join(', ');
    const first = this.origin;
    if (
      files.length === 1 &&
      !side &&
      first?.name &&
      first.blobs.length === 1 &&
      first.records.length === 1
    ) {
      return this.#read(unread(files, name), {}, undefined, first);
    }
    if (files.length <= 2) return this.#read(unread(files, name), {}, files.length === 1 ? side : undefined);
    return this.#attempt(name, async () => {
      throw { message: 'open one file with both strings, or two with one each' };
    });
  }

  /**
   * Fills both fields if `text`, just put into one, holds both strings.
   * @param {string} text
   * @param {string} other The other field's text.
   */
  paste(text, other) {
    return this.#attempt('', async () => {
      const fields = await this.#solver.call('_fieldsFromPaste', text, other);
      if (!fields) return null;
      const { a, b, ...found } = fields;
      return [
        { a, b, options: {} },
        { ...unread([new Blob([text])]), ...found },
      ];
    });
  }

  /**
   * Reads the origin again, or else the one field that holds everything.
   * @param {ReadOptions} change
   */
  reread(change) {
    const { a, b, options = {} } = this.#app.state.source;
    const origin = this.origin ?? unread([new Blob([a, b])]);
    return this.#read({ ...origin, options: { ...origin.options, records: undefined, ...change } }, options);
  }

  /**
   * Renames genes by the table in `file`, or stops doing so.
   * @param {File | null} file
   * @returns {Promise<number>} How many names are replaced from now on.
   */
  async rename(file) {
    await this.#attempt(
      file?.name ?? '',
      async () => {
        const table = file && (await this.#solver.call('_renamingFromFile', await bytesOf(file)));
        const { rename: _, ...options } = this.#app.state.source.options ?? {};
        const source = { ...this.#app.state.source, options: { ...options, ...table } };
        if (!this.origin?.name) return [source, this.origin];
        // The table may know a gene by its locus tag, which only the file has.
        const origin = { ...this.origin, options: { ...this.origin.options, rename: table?.rename ?? [] } };
        const { a, b, ...found } = await this.#fieldsOf(origin);
        return [
          { ...source, a, b },
          { ...origin, ...found },
        ];
      },
      this.origin ?? undefined,
    );
    return this.#app.state.source.options?.rename?.length ?? 0;
  }

  makeB() {
    const seed = Math.floor(Math.random() * 2 ** 32);
    return this.#attempt('', async () => [
      await this.#solver.call('_makeB', this.#app.state.source, seed),
      null,
    ]);
  }

  /**
   * @param {Origin} origin
   * @param {ReadOptions} options For the fields.
   * @param {'a' | 'b'} [side]
   * @param {Origin} [first] A file with one string, to go before this one if that has only one too.
   */
  #read(origin, options, side, first) {
    const read = async () => {
      let fields = await this.#fieldsOf(origin);
      if (first && fields.records.length === 1) {
        origin = unread([...first.blobs, ...origin.blobs], `${first.name}, ${origin.name}`);
        fields = await this.#fieldsOf(origin);
      }
      const { a, b, ...found } = fields;
      const { header } = origin.options;
      /** @type {[Source, Origin | null]} */
      const result =
        side && found.records.length < 2
          ? [{ ...this.#app.state.source, [side]: a }, null]
          : [
              { a, b, options: header ? { ...options, header } : options },
              { ...origin, ...found },
            ];
      return result;
    };
    return this.#attempt(origin.name, read, origin);
  }

  /**
   * @param {Origin} origin
   * @returns {Promise<Fields>}
   */
  async #fieldsOf({ blobs, options }) {
    const [first, second] = await Promise.all(blobs.map(bytesOf));
    return this.#solver.call('_fieldsFromFile', first, options, second);
  }

  /**
   * Opens the source that `work` gives, unless something else has happened meanwhile.
   * @param {string} name Of the file, if one is read.
   * @param {() => Promise<[Source, Origin | null] | null>} work
   * @param {Origin} [origin] Kept if the work fails, so that another encoding can be tried.
   */
  async #attempt(name, work, origin) {
    const app = this.#app;
    const turn = ++this.#turn;
    if (name) {
      [this.opening, this.refusal] = [name, ''];
      app.set({ run: null, playing: false });
      this.#onChange();
    }
    try {
      const result = await work();
      if (turn !== this.#turn) return;
      // A worker never gives memory back.
      if ((result?.[0] ?? app.state.source).a.length > 1e6) this.#solver.close();
      if (!result) return;
      app.open(result[0], { entered: true });
      this.origin = result[1];
    } catch (error) {
      if (turn !== this.#turn || error instanceof Cancelled) return;
      if (name) app.set({ source: { ...app.state.source } });
      const { message } = /** @type {{ message: string }} */ (error);
      this.refusal = name ? `${name}: ${message}` : message;
      this.origin = origin ? unread(origin.blobs, origin.name, origin.options) : null;
    }
    this.#onChange();
  }
}
