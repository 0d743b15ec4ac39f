/** What the figures say of their own marks, for those who can't see them too. */
import { neighboursNow } from '../run/frame.js';
import { explain } from '../words/explain.js';
import { allNamed, counted, say } from '../words/phrase.js';
import { LOOKS, lookName } from './looks.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { Phrase } from '../words/phrase.js' */
/** @import { Inspection } from './inspection.js' */

/**
 * The tooltip's lines. A vertex says what has become of it.
 * @param {Frame} frame
 * @param {Inspection} inspection
 * @returns {Phrase[]}
 */
export function aboutPointed(frame, inspection) {
  const { target } = inspection;
  const lines = explain(frame, inspection);
  if (target.kind === 'vertex' && frame.built === 'g')
    lines[0] = say`${lines[0]} Now: ${lookName(frame, target.v)}.`;
  const own = Object.values(frame.figures ?? {}).flatMap((figure) => figure?.explain?.(inspection) ?? []);
  return [...lines, ...own];
}

/**
 * What one of a step's views marks.
 * @param {Frame} frame
 * @returns {Phrase}
 */
export function aboutView(frame) {
  const { run, focus, isNew } = frame;
  const marked = focus.filter((v) => frame.role(v) && frame.role(v) !== 'spare');
  const sentences = [...new Set(marked.map((v) => lookName(frame, v)))].flatMap((name) => {
    const vertices = marked.filter((v) => lookName(frame, v) === name);
    return say`${name[0].toUpperCase()}${name.slice(1)}: ${allNamed(run, vertices)}. `;
  });
  if (isNew) {
    const edges = focus.flatMap((u) => neighboursNow(frame, u).filter((v) => u < v && isNew(u, v)));
    return say`The series is set aside, with ${counted(edges.length, 'new conflict')}.`;
  }
  const opposed = marked.some((v) => [LOOKS.clash.name, LOOKS.blocker.name].includes(lookName(frame, v)));
  const way = marked.some((v) => frame.role(v) === frame.view);
  return say`${sentences}${way && !opposed && 'Nothing is in the way.'}`;
}
