import { pictureOfG } from './g/picture.js';
import { pictureOfH } from './h/picture.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { LayoutChoice } from '../state/app.js' */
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

/**
 * @param {'H' | 'G'} name
 * @param {Frame} frame
 * @param {Size} size
 * @param {LayoutChoice | null} [layout]
 * @returns {Picture}
 */
export function pictureOf(name, frame, size, layout = null) {
  return name === 'H' ? pictureOfH(frame, size) : pictureOfG(frame, size, layout);
}

/**
 * A figure as the page first shows it.
 * @param {Parameters<typeof pictureOf>} args
 */
export function sceneOf(...args) {
  const picture = pictureOf(...args);
  return picture.scene(picture.constrain(picture.follow()), null);
}
