/**
 * An attempt to beat the rule of contraction: a matching in which the letters of a series are set one by one.
 * The core makes each matching and counts its duos; this reads off those that touch the series.
 */
import { answerOf } from '../../../run/answer.js';
import { lettersIn, positionIn } from '../../../run/series.js';

/** @import { SeriesLabel, Source } from '#core' */
/** @import { Core } from '../../../figures/figure.js' */
/** @import { Answer } from '../../../run/answer.js' */
/** @import { Run } from '../../../run/run.js' */

/** @typedef {{ run: Run, source: Source, series: SeriesLabel }} Subject */
/** @typedef {{ answer: Answer, mended: Answer }} Attempt In `mended`, every letter is set like the first. */
/** @typedef {{ left: number, inside: number, right: number, total: number }} Tally */

export const COPIES = [0, 1];

/** @type {(subject: Subject) => number[]} Letters count from 0, as the first copy in A has them. */
export const lettersOf = ({ series }) => [...Array(lettersIn(series)).keys()];

/**
 * Where the letter after `q` stands in a copy, or the one before it; 0 if the string ends there.
 * @param {Subject} subject
 * @param {number} side
 * @param {number} copy
 * @param {number} q
 * @param {number} by 1 or -1.
 */
export function beside({ run, series }, side, copy, q, by) {
  const [position, strand] = [positionIn(run, series, side, copy, q), run.strands[side]];
  const next = strand.moved(position, series.reversed?.[side][copy] ? -by : by);
  const { start, end } = strand.chromosomeAt(position);
  return next >= start && next <= end ? next : 0;
}

/**
 * Where in A the duo starts that letter `q` of a copy makes with the letter after it, or before it; or 0.
 * @type {(subject: Subject, copy: number, q: number, by: number) => number}
 */
export function duoBeside(subject, copy, q, by) {
  const { run, series } = subject;
  const other = beside(subject, 0, copy, q, by);
  const rightwards = by > 0 !== Boolean(series.reversed?.[0][copy]);
  return other && rightwards ? positionIn(run, series, 0, copy, q) : other;
}

/** @type {(subject: Subject, answer: Answer, q: number) => boolean} */
export const isCrossed = ({ run, series }, answer, q) =>
  answer.partner[0][positionIn(run, series, 0, 0, q)] !== positionIn(run, series, 1, 0, q);

/**
 * The duos of A that reach out of the series at each end. One that joins its two ends counts at the right.
 * @param {Subject} subject
 */
function endsOf(subject) {
  /** @type {(q: number, by: number) => number[]} */
  const duos = (q, by) => [...new Set(COPIES.map((copy) => duoBeside(subject, copy, q, by)))].filter(Boolean);
  const right = duos(lettersIn(subject.series) - 1, 1);
  return { left: duos(0, -1).filter((start) => !right.includes(start)), right };
}

/** @type {(answer: Answer, duos: number[]) => number} */
const keptOf = (answer, duos) => duos.filter((start) => answer.kept[start]).length;

/** @type {(subject: Subject, answer: Answer, q: number) => number} The duos kept between `q` and the next letter. */
export const keptAfter = (subject, answer, q) =>
  keptOf(
    answer,
    COPIES.map((copy) => duoBeside(subject, copy, q, 1)),
  );

/** @type {(subject: Subject, answer: Answer) => Tally} */
export function tallyOf(subject, answer) {
  const ends = endsOf(subject);
  const [left, right] = [keptOf(answer, ends.left), keptOf(answer, ends.right)];
  const gaps = lettersOf(subject).slice(0, -1);
  const inside = gaps.reduce((sum, q) => sum + keptAfter(subject, answer, q), 0);
  return { left, inside, right, total: left + inside + right };
}

/** @type {(core: Core, source: Source, answer: Answer, flips: number[]) => Promise<Answer>} */
const flipped = async (core, source, answer, flips) =>
  answerOf(await core.ask(source, '_flipped', answer.partner[0], Uint32Array.from(flips)));

/**
 * @param {Core} core
 * @param {Subject} subject
 * @param {Answer} before
 * @param {number[]} letters Of the series, to flip.
 * @returns {Promise<Attempt>}
 */
export async function attemptAfter(core, subject, before, letters) {
  const { run, source, series } = subject;
  /** @param {number} q */
  const position = (q) => positionIn(run, series, 0, 0, q);
  const answer = await flipped(core, source, before, letters.map(position));
  const first = isCrossed(subject, answer, 0);
  const unlike = lettersOf(subject).filter((q) => isCrossed(subject, answer, q) !== first);
  return { answer, mended: await flipped(core, source, answer, unlike.map(position)) };
}

/**
 * The series set straight, and the letters just outside it set so that their duos with it can be kept.
 * @param {Core} core
 * @param {Subject} subject
 */
export async function firstAttempt(core, subject) {
  const { run, source, series } = subject;
  const { left, right } = endsOf(subject);
  /** @param {number} i The first position in A of the same letter. */
  const letterAt = (i) => run.equals(1, run.equals(0, i)[0])[0];
  const edges = [...left, ...right].flatMap((start) =>
    [...run.verticesAt(0, start)].flatMap((v) => run.edges(v)),
  );
  const straight = lettersOf(subject).map((q) => [0, 1].map((side) => positionIn(run, series, side, 0, q)));
  // Of two edges for one letter, the later one counts.
  const wanted = new Map([...edges, ...straight].map(([i, j]) => [letterAt(i), [i, j]]));
  const partners = new Uint32Array(run.lengths[0] + 1);
  for (const [i, j] of wanted.values()) partners[i] = j;
  const answer = answerOf(await core.ask(source, '_flipped', partners, new Uint32Array()));
  return { answer, mended: answer };
}
