/** Why the degree falls to 4, as something to try: fill a vertex's six places, and get a square or a leaf. */
import { plainFrame } from '../../../run/frame.js';
import { counted, duo, listed, say, tinted } from '../../../words/phrase.js';
import { allVertices } from '../../common/frames.js';
import { written } from '../page.js';
import { ALIKE, build, exactNeighbours, keyOf, neighbourIn, PLACES } from './places.js';
import { graphMarks, halvesOf, letterMarks } from './places-drawing.js';

/** @import { Drawing } from '../../../figures/figure.js' */
/** @import { Colour } from '../../../figures/palette.js' */
/** @import { Style } from '../../../figures/picture.js' */
/** @import { Size } from '../../../figures/scene.js' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Phrase } from '../../../words/phrase.js' */
/** @import { Solving } from '../page.js' */
/** @import { Built, Filling, Place } from './places.js' */

/** @typedef {'vertex' | 'leaf'} About Whose places are shown: those of v, or those of its leaf u. */

export const V = tinted('accent', say`$v$`);
export const U = tinted('good', say`$u$`);

/** The place of u among those of v, and of v among those of u. */
const BETWEEN = { side: 1, shift: 0 };
const SHIFTS = ['on the left', 'in the middle', 'on the right'];

/** @type {<Item>(list: Item[], item: Item) => Item[]} */
const toggled = (list, item) => (list.includes(item) ? list.filter((one) => one !== item) : [...list, item]);

/**
 * What pressing a place changes. The leaf can get a neighbour at its side only if both words have the same letter there.
 * @type {(filling: Filling, about: About, place: Place) => Filling}
 */
function pressed({ filled, alike }, about, place) {
  if (about === 'leaf' && place.shift !== 0) return { filled, alike: toggled(alike, place.shift) };
  return { filled: toggled(filled, keyOf(place)), alike };
}

/**
 * @param {Solving} solver
 * @param {Filling} filling
 * @param {About} about
 * @returns {Promise<Frame>}
 */
export async function placesFrame(solver, filling, about) {
  const built = await build(solver, filling);
  const H = {
    title: say`The six places around ${about === 'leaf' ? 'the leaf' : 'a vertex'}`,
    draw: (/** @type {Size} */ size, /** @type {Style} */ style) => draw(solver, built, about, size, style),
  };
  return { ...plainFrame(built.run), figures: { H, G: null } };
}

/**
 * @param {Solving} solver
 * @param {Built} built
 * @param {About} about
 * @param {Size} size
 * @param {Style} style
 * @returns {Drawing}
 */
function draw(solver, built, about, size, { look }) {
  const { run, filling } = built;
  const v = /** @type {number} */ (run.vertexAt(2, 2));
  const squares = allVertices(run)
    .map((w) => run.squareFrom(w))
    .filter((corners) => corners.length > 0);
  const isLeaf = (/** @type {number} */ w) => run.neighbours(w).length === 1;
  const leaf = run.neighbours(v).length === 5 ? exactNeighbours(run, v).find(isLeaf) : undefined;
  const u = about === 'leaf' ? neighbourIn(run, v, BETWEEN) : leaf;
  const centre = about === 'leaf' ? /** @type {number} */ (u) : v;

  /** @type {(v: number) => Colour} */
  function colourOf(w) {
    if (w === v || w === u) return w === v ? 'accent' : 'good';
    if (squares.flat().includes(w)) return 'series';
    return run.neighbours(centre).includes(w) ? 'bad' : 'muted';
  }
  const nameOf = (/** @type {number} */ w) => (w === v ? 'v' : w === u ? 'u' : '');
  const roles = { centre, squares, colourOf, nameOf };
  const [forLetters, forGraph] = halvesOf(size);
  const { marks, boxes } = letterMarks(built, roles, forLetters, look === 'paper');

  const buttons = PLACES.map((place, at) => ({
    label: `Fill the place ${SHIFTS[place.shift + 1]} in ${'AB'[place.side]}`,
    pressed: neighbourIn(run, centre, place) !== undefined,
    box: boxes[at],
    press: () => placesFrame(solver, pressed(filling, about, place), about),
  })).filter((_, at) => about === 'vertex' || keyOf(PLACES[at]) !== keyOf(BETWEEN));

  const degree = run.neighbours(centre).length;
  const name = say`The vertex ${about === 'leaf' ? U : V}`;
  /** @returns {Phrase} */
  function finding() {
    if (squares.length > 0) {
      const duos = listed(squares, ([w]) => tinted('series', duo(run, w)));
      const [verb, what] = squares.length > 1 ? ['occur', 'squares'] : ['occurs', 'a square'];
      const equal = listed(
        filling.alike,
        (shift) => say`${written(ALIKE[shift].was)} = ${written(ALIKE[shift].is)}`,
      );
      if (filling.alike.length > 0)
        return say`That takes ${equal}, and then ${duos} ${verb} twice in each string, making ${tinted('series', what)}.`;
      return say`But ${duos} now ${verb} twice in each string, making ${tinted('series', what)}.`;
    }
    if (about === 'leaf') return say`There is no square, and it is a leaf.`;
    if (leaf === undefined) return say`There is no square.`;
    return say`There is no square, but its neighbour ${U} is ${tinted('good', 'a leaf')}.`;
  }
  return {
    marks: [...marks, ...graphMarks(run, roles, forGraph)],
    caption: say`${name} has ${degree === 0 ? 'no neighbour' : counted(degree, 'neighbour')}. ${finding()}`,
    prompt: 'Press a place to fill it, and again to empty it.',
    buttons,
  };
}
