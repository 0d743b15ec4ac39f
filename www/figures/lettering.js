/** Long rows of letters as a few text elements, since a browser pays for each element at every step. */

/** @import { Mark } from './scene.js' */

/** With fewer letters than this, each keeps its own element. */
const FEWEST = 100;
/** A change to one letter lays out this many again. */
const RUN = 25;

/** @param {Mark} mark A character that joins no other, whatever the font. */
const isSimple = ({ key, text = '' }) =>
  text.length === 1 && key.startsWith('letter') && text > ' ' && text <= '~';

/**
 * The same picture, in which neighbouring letters of one colour are one mark. Its `geo` has a further x for
 * each further letter.
 * @param {Mark[]} marks
 */
export function withLettersJoined(marks) {
  if (marks.length < FEWEST || marks.filter(isSimple).length < FEWEST) return marks;
  /** @type {Map<string, Mark>} */
  const runs = new Map();
  const joined = [];
  let count = 0;
  for (const mark of marks) {
    if (!isSimple(mark)) {
      joined.push(mark);
      continue;
    }
    const [x, y, size] = mark.geo;
    const key = `letters ${Math.floor(count++ / RUN)} ${mark.fill} ${y} ${size}`;
    const run = runs.get(key);
    if (run) {
      run.geo.push(x);
      run.text += mark.text ?? '';
    } else runs.set(key, joined[joined.push({ ...mark, key, geo: [x, y, size] }) - 1]);
  }
  return joined;
}
