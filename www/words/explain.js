/** What a vertex, a letter or an edge is, and why it conflicts with others. */
import { foldingsOf } from '../run/folding.js';
import { contested } from '../run/frame.js';
import { aboutBlock, isGenome } from './genomes.js';
import {
  allNamed,
  counted,
  duo,
  letters,
  listed,
  named,
  place,
  say,
  vertex,
  vertices,
  whichLetter,
} from './phrase.js';

/** @import { Inspection } from '../figures/inspection.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Phrase } from './phrase.js' */

const MOST_REASONS = 6;

/**
 * A letter that two vertices would match differently, where it stands, and the partner that each wants.
 * @param {Frame} frame
 * @param {number} u
 * @param {number} v It must conflict with `u`.
 */
function dispute(frame, u, v) {
  const [{ side, position, partners }] = contested(frame, u, v);
  const start = foldingsOf(frame.run, frame.folded)[side].seriesAt(position)?.start ?? position;
  const [mine, theirs] = partners.map((partner) => place(1 - side, partner));
  return {
    letter: letters(frame.run, side, start, position - start + 1),
    where: place(side, position),
    side,
    position,
    mine,
    theirs,
  };
}

/**
 * "both need the c at A[3]: one for B[3], the other for B[9]"; or, in a frame without positions, in words that need none.
 * @param {Parameters<typeof dispute>} pair
 */
export function conflictReason(...pair) {
  const [{ run, indices }] = pair;
  const { letter, where, side, position, mine, theirs } = dispute(...pair);
  if (!indices)
    return say`both need ${whichLetter(run, side, position, letter)}, and give it different partners`;
  return say`both need the ${letter} at ${where}: one for ${mine}, the other for ${theirs}`;
}

/**
 * @param {Frame} frame
 * @param {Inspection} inspection
 * @returns {Phrase[]}
 */
export function explain(frame, inspection) {
  const { run, answer } = frame;
  const block = answer && inspection.block ? aboutBlock(run, answer, inspection.block) : [];
  return block.length > 0 && isGenome(run)
    ? block
    : [...aboutTarget(frame, inspection), ...block.slice(0, 1)];
}

/**
 * @param {Frame} frame
 * @param {Inspection} inspection
 * @returns {Phrase[]}
 */
function aboutTarget(frame, { target, vertices: using, rivals }) {
  const { run } = frame;
  if (target.kind === 'own') return [];
  if (target.kind === 'vertex') {
    const { v } = target;
    const [i, j] = run.label(v);
    const reasons = rivals.slice(0, MOST_REASONS);
    return [
      say`${vertex(run, v)} keeps the duo ${duo(run, v)}, at ${i} in $A$ and ${run.isReversed(v) ? say`reversed, as ${letters(run, 1, run.position(v, 1), 2)}, back from ${j}` : j} in $B$.`,
      ...reasons.map((w) => {
        const { letter, where } = dispute(frame, v, w);
        return say`Conflicts with ${named(run, w, 'bad')}: both need the ${letter} at ${where}.`;
      }),
      ...(rivals.length > MOST_REASONS
        ? [say`And ${counted(rivals.length - MOST_REASONS, 'more conflict')}.`]
        : []),
    ];
  }
  const uses = using.length > 0 ? [say`Used by ${vertices(run, using)}.`] : [];
  const lost =
    rivals.length > 0
      ? [
          say`In conflict with ${using.length > 1 ? 'one of them' : 'it'}: ${allNamed(run, rivals, 'bad')}, for needing one of the same letters elsewhere.`,
        ]
      : [];
  if (target.kind === 'edge') {
    return [
      say`This edge would match the ${letters(run, 0, target.i)} at ${place(0, target.i)} with the one at ${place(1, target.j)}.`,
      ...uses,
      ...lost,
    ];
  }
  const { side, position } = target;
  const equals = run.equals(side, position);
  const partners =
    equals.length > 0
      ? say`Equal to ${listed(equals, (other) => place(1 - side, other))}.`
      : say`The other string has none.`;
  const folded = foldingsOf(run, frame.folded)[side].seriesAt(position);
  return [
    say`${place(side, position)} is ${letters(run, side, position)}. ${partners}`,
    ...(folded
      ? [
          say`For now it stands for all of ${letters(run, side, folded.start, folded.end - folded.start + 1)}.`,
        ]
      : []),
    ...uses,
    ...lost,
  ];
}
