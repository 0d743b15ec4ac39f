/** Which colours the page's figures have at the moment: light or dark, the system's own, or paper's. */
import { PALETTES } from './palette.js';

/** @import { Palette } from './palette.js' */

const dark = matchMedia('(prefers-color-scheme: dark)');
const forced = matchMedia('(forced-colors: active)');

/**
 * With forced colours, ground and lettering are the reader's own, and the hues suit that ground.
 * @type {(palette: Palette) => Palette}
 */
const onSystem = (palette) => ({
  ...palette,
  paper: 'Canvas',
  ink: 'CanvasText',
  muted: 'CanvasText',
  white: 'Canvas',
  black: 'CanvasText',
  grey: palette.thin,
  wash: palette.faint,
});
const FORCED = { light: onSystem(PALETTES.light), dark: onSystem(PALETTES.dark) };

let printing = false;

export function currentPalette() {
  if (printing) return PALETTES.light;
  return (forced.matches ? FORCED : PALETTES)[dark.matches ? 'dark' : 'light'];
}

/** @type {Set<WeakRef<{ repaint: () => void }>>} */
const followers = new Set();
/** @type {FinalizationRegistry<WeakRef<{ repaint: () => void }>>} */
const departed = new FinalizationRegistry((follower) => followers.delete(follower));

/**
 * Repaints something whenever the colours change, for as long as anything else holds it.
 * @param {{ repaint: () => void }} painter
 */
export function followPalette(painter) {
  const follower = new WeakRef(painter);
  followers.add(follower);
  departed.register(painter, follower);
}

function repaintAll() {
  for (const follower of followers) follower.deref()?.repaint();
}

for (const query of [dark, forced]) query.addEventListener('change', repaintAll);
for (const type of ['beforeprint', 'afterprint']) {
  addEventListener(type, () => {
    printing = type === 'beforeprint';
    repaintAll();
  });
}
