import { pictureOfG } from './g/picture.js';
import { pictureOfH } from './h/picture.js';
import { inBlackAndWhite } from './palette.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { State } from '../state/app.js' */
/** @import { Figure, Name } from './figure.js' */
/** @import { Inspection } from './inspection.js' */
/** @import { Scene, Size, View } from './scene.js' */

/**
 * One figure of one frame at one size, from any viewpoint. It needs no browser.
 * @typedef {object} Picture
 * @property {number[]} zoomRange
 * @property {() => View} fit
 * @property {() => View} follow The whole figure if that can be read, or else the step's part of it.
 * @property {(view: View) => View} constrain
 * @property {(view: View, inspection: Inspection | null) => Scene} scene The view must be constrained.
 */

/** @typedef {Pick<State, 'layout' | 'look' | 'details'>} Style How any frame is drawn. */

/** @type {Style} */
export const FULL_STYLE = { layout: null, look: 'colour', details: true };

/** @type {View} */
export const AT_REST = { k: 1, x: 0, y: 0, shift: 0 };

/**
 * @param {Name} name
 * @param {Frame} frame
 * @param {Size} size
 * @param {Partial<Style> | null} [choices]
 * @returns {Picture}
 */
export function pictureOf(name, frame, size, choices) {
  const style = { ...FULL_STYLE, ...choices };
  const own = frame.figures?.[name];
  const picture = own
    ? ownPicture(own, size, style)
    : { H: pictureOfH, G: pictureOfG }[name](frame, size, style);
  if (style.look !== 'paper') return picture;
  return {
    ...picture,
    scene(view, inspection) {
      const scene = picture.scene(view, inspection);
      return Object.assign(scene, {
        marks: inBlackAndWhite(scene.marks),
        overlay: inBlackAndWhite(scene.overlay),
        paper: true,
      });
    },
  };
}

/** @type {(figure: Figure, size: Size, style: Style) => Picture} */
const ownPicture = (figure, size, style) => ({
  zoomRange: [1, 1],
  fit: () => AT_REST,
  follow: () => AT_REST,
  constrain: () => AT_REST,
  scene: (_, pointed) => ({ ...size, overlay: [], spots: [], ...figure.draw(size, style, pointed) }),
});

/**
 * A figure as the page first shows it.
 * @param {Parameters<typeof pictureOf>} args
 */
export function sceneOf(...args) {
  const picture = pictureOf(...args);
  return picture.scene(picture.constrain(picture.follow()), null);
}
