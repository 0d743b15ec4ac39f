/** What each key of a link or saved file means. docs/sharing.md is the reference; old links must go on opening. */
import { METHOD_IDS, settingsOf } from '../../methods/index.js';
import { MAX_T, PLAN_LIMITS } from '../../state/app.js';
import { FAMILIES } from '../../words/families.js';
import { quoted } from './fragment.js';

/** @import { ReadOptions } from '#core' */
/** @import { State } from '../../state/app.js' */
/** @import { Keys } from './fragment.js' */

/**
 * All that a link holds besides the strings and how they are read.
 * @typedef {Pick<State, 'settings' | 'random' | 'layout' | 'mode' | 'step' | 'range'>
 *   & Partial<Pick<State, 'presenting' | 'page' | 'look' | 'tab' | 'experiment' | 'handle'>>} View
 */

/** @type {(keyof View)[]} */
export const VIEW_KEYS = [
  'settings',
  'random',
  'layout',
  'look',
  'mode',
  'presenting',
  'page',
  'tab',
  'experiment',
  'step',
  'handle',
  'range',
];

export const VERSION = 1;
const READ = 'read.';
const MOST_RANDOM = 1_000_000;

/** @type {(text: string, low: number, high: number) => number | undefined} */
const whole = (text, low, high) => (/^\d+$/.test(text) && +text >= low && +text <= high ? +text : undefined);

/** @type {(...words: string[]) => [string, (text: string) => string | undefined]} */
const oneOf = (...words) => [`one of ${words.join(', ')}`, (text) => words.find((word) => word === text)];

/** @param {string} name */
const isFamily = (name) => FAMILIES.some(({ family }) => family === name);

/**
 * What each value must be, and its meaning: `undefined` for a bad one.
 * @type {Record<string, [string, (text: string) => any]>}
 */
const VALUES = {
  method: oneOf(...METHOD_IDS),
  q: [`a whole number from 1 to ${MAX_T}`, (text) => whole(text, 1, MAX_T)],
  t: [`a whole number from 1 to ${MAX_T}`, (text) => whole(text, 1, MAX_T)],
  epsilon: ['a number from 0 to 10', (text) => (/^[\d.]/.test(text) && +text <= 10 ? +text : undefined)],
  layout: oneOf('structure', 'grid'),
  look: oneOf('colour', 'paper'),
  mode: oneOf('watch', 'lesson', 'predict', 'play', 'compare', 'present'),
  present: oneOf('0', '1'),
  page: [
    'a chapter and a page of the lesson, like squares.2',
    (text) => /^[a-z]{1,20}(\.[1-9]\d?)?$/.exec(text)?.[0],
  ],
  tab: oneOf('strings', 'experiment', 'guarantees'),
  experiment: [
    'a family, a length, a number of instances and a first seed, like knot.40.100.1',
    (text) => {
      const [family, ...digits] = text.split('.');
      const [n, count, first] = Object.values(PLAN_LIMITS).map((limits, at) => whole(digits[at], ...limits));
      const valid = isFamily(family) && digits.length === 3 && n && count && first !== undefined;
      return valid ? { family, n, count, first } : undefined;
    },
  ],
  step: [
    'a whole number from 1, or “last”',
    (text) => (text === 'last' ? Infinity : whole(text, 1, 2 ** 32)),
  ],
  handle: ['a whole number from 0', (text) => whole(text, 0, 2 ** 32)],
  embed: oneOf('both', 'H', 'G'),
  range: [
    'two steps in order, like 3-9',
    (text) => {
      const ends = text.split('-').map((end) => (whole(end, 1, 2 ** 32) ?? NaN) - 1);
      return ends.length === 2 && ends[0] <= ends[1] ? ends : undefined;
    },
  ],
  random: [
    'a family, a length and a seed, like knot.24.1',
    (text) => {
      const [, family, letters = '', digits = ''] = /^(.*)\.(.*)\.(.*)$/.exec(text) ?? [];
      const [n, seed] = [whole(letters, 2, MOST_RANDOM), whole(digits, 0, 2 ** 32 - 1)];
      return isFamily(family) && n && seed !== undefined ? { family, n, seed } : undefined;
    },
  ],
};

/**
 * The keys for all but the strings. Defaults are left out.
 * @param {View & { embed?: string }} view Only an embed has a range of its own; a mode may set one too.
 * @param {ReadOptions} [options]
 * @returns {[string, string][]}
 */
export function keysOf(view, options = {}) {
  const { settings, random, layout, mode, page, step, embed } = view;
  const usual = settingsOf(settings.method);
  const [range, presenting] = embed ? [view.range, false] : [null, view.presenting];
  const tab = (mode === 'compare' && view.tab) || 'strings';
  const plan = tab === 'experiment' && view.experiment;
  const overrides = Object.entries(options).filter(([, value]) => value !== 'auto' && `${value}` !== '');
  /** @type {[string, unknown][]} */
  const all = [
    ...overrides.map(([name, value]) => /** @type {[string, unknown]} */ ([READ + name, value])),
    ['random', random && `${random.family}.${random.n}.${random.seed}`],
    ['method', settings.method !== 'approx' && settings.method],
    ['q', settings.q !== usual.q && settings.q],
    ['t', settings.t !== usual.t && settings.t],
    ['epsilon', settings.epsilon !== usual.epsilon && settings.epsilon],
    ['layout', layout],
    ['look', view.look === 'paper' && view.look],
    ['mode', mode === 'watch' ? presenting && 'present' : mode],
    ['page', mode === 'lesson' && page],
    ['tab', tab !== 'strings' && !plan && tab],
    ['experiment', plan && `${plan.family}.${plan.n}.${plan.count}.${plan.first}`],
    ['present', mode !== 'watch' && presenting && 1],
    ['range', range && `${range[0] + 1}-${range[1] + 1}`],
    ['step', step === Infinity ? 'last' : step > (range?.[0] ?? 0) && step + 1],
    ['handle', view.handle],
    ['embed', embed],
  ];
  return all
    .filter(([, value]) => value !== false && value != null)
    .map(([key, value]) => [key, textOf(value)]);
}

/** @type {(value: unknown) => string} */
export const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));

/**
 * The meaning of all but the strings. A bad value is left at its default, and named in `problems`.
 * @param {Keys} keys
 */
export function meaningOf(keys) {
  /** @type {Record<string, any>} */
  const values = {};
  /** @type {[string, unknown][]} */
  const overrides = [];
  const problems = [];
  for (const [key, text] of keys) {
    if (key.startsWith(READ)) overrides.push([key.slice(READ.length), jsonOrText(text)]);
    else if (Object.hasOwn(VALUES, key)) {
      const [expected, read] = VALUES[key];
      values[key] = read(text);
      if (values[key] === undefined) problems.push(`“${key}” must be ${expected}, not ${quoted(text)}.`);
    } else if (!/^([abvz]|omitted)$/.test(key)) problems.push(`${quoted(key)} is not a known key.`);
  }
  const usual = settingsOf(values.method);
  const { q = usual.q, t = usual.t, epsilon = usual.epsilon, step = 1, embed } = values;
  if (q && !usual.q) problems.push('“q” works only with the method “streaks”.');
  if (values.range && !embed) problems.push('“range” works only with “embed”.');
  const {
    mode = 'watch',
    page,
    present,
    tab,
    experiment,
  } = embed ? /** @type {typeof values} */ ({}) : values;
  if (page && mode !== 'lesson') problems.push('“page” works only with “mode=lesson”.');
  if (mode !== 'compare' && (tab || experiment))
    problems.push(`“${tab ? 'tab' : 'experiment'}” works only with “mode=compare”.`);
  /** @type {View} */
  const view = {
    settings: { ...usual, t, epsilon, ...(usual.q && { q }) },
    random: values.random ?? null,
    layout: values.layout ?? null,
    ...(values.look && { look: values.look }),
    mode: mode === 'present' ? 'watch' : mode,
    ...((mode === 'present' || present === '1') && { presenting: true }),
    ...(page && mode === 'lesson' && { page }),
    ...(mode === 'compare' && tab && { tab }),
    ...(mode === 'compare' && experiment && { tab: 'experiment', experiment }),
    step: step - 1,
    ...(values.handle !== undefined && { handle: values.handle }),
    range: (embed && values.range) || null,
  };
  return { view, overrides, embed: /** @type {string | undefined} */ (embed), problems };
}

/** @param {string} text */
function jsonOrText(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
