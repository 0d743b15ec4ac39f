/** Matching groups of duos and halving the result, as streaks with q = 2 and triplets both do. */
import { roles } from '../../run/frame.js';
import { counted, say, tinted } from '../../words/phrase.js';

/** @import { Group, Link } from '#core' */
/** @import { Note, NoteLink, Notes } from '../../run/notes.js' */
/** @import { Entries } from './define.js' */

/**
 * Brackets over the groups of each string, and links between them.
 * @param {Group[][]} groups
 * @param {Link[]} [links]
 * @param {(link: Link) => Pick<NoteLink, 'width' | 'means'>} [look]
 * @returns {Notes}
 */
export function bracketed(groups, links = [], look = () => ({ width: 1, means: 'a duo in common' })) {
  /** @type {(group: Group) => Note} */
  const note = ({ start, duos }) => ({
    shape: 'bracket',
    start,
    length: duos + 1,
    colour: 'cause',
    means: 'a group',
  });
  return {
    rows: groups.map((side) => side.map(note)),
    links: links.map((link) => ({ ends: [note(link.a), note(link.b)], ...look(link) })),
    alone: true,
  };
}

/**
 * Matched groups, and their vertices.
 * @param {Link[]} links
 */
export function matchedGroups(links) {
  const groups = [links.map(({ a }) => a), links.map(({ b }) => b)];
  const notes = bracketed(groups, links, ({ vertices }) =>
    vertices.length > 1 ? { width: 6, means: 'equal triplets' } : { width: 2.4, means: 'matched groups' },
  );
  return { notes, ...roles({ offered: links.flatMap(({ vertices }) => vertices).sort((u, v) => u - v) }) };
}

/** @type {NonNullable<Entries['group-matching']>} */
export const MATCHING = {
  idle: ({ links }) => links.length === 0,
  marks: ({ links }) => matchedGroups(links),
  words: ({ links }) => ({
    title:
      links.length === 0
        ? say`There are no groups to match`
        : say`Match ${counted(links.length, 'pair')} of groups`,
    text:
      links.length === 0
        ? say`No group has a partner, so this step offers no further vertex.`
        : say`This is as many lines as can be chosen without using a group twice. Each pair ${tinted('cause', 'offers one vertex')}, for a duo that the two share.`,
  }),
  why: ({ links }) => ({
    claim: say`Independent sets are hard to find, but a maximum matching is easy. It ignores clashes between neighbouring groups, so it is at least as large as any answer that takes one duo from each.`,
    here: say`Here it has ${counted(links.length, 'pair')}.`,
  }),
};

/** @type {Entries} */
export const GROUPS = {
  groups: {
    idle: ({ links }) => links.length === 0,
    marks: ({ a, b, links }) => ({ notes: bracketed([a, b], links) }),
    words: ({ links }) => ({
      title:
        links.length === 0
          ? say`No free groups have a duo in common`
          : say`Join groups that have a duo in common`,
      text:
        links.length === 0
          ? say`No free ${tinted('cause', 'group')} of $A$ shares a duo with one of $B$, so there is nothing to match.`
          : say`Each ${tinted('cause', 'bracket')} is a group of up to two neighbouring duos. A line joins a group of $A$ to one of $B$
            wherever they share a duo, which makes ${counted(links.length, 'line')}.`,
    }),
    why: ({ a, b }) => ({
      claim: say`Taking one duo from each group spreads the choices out, so that each can clash with at most one other in $A$ and one in $B$.`,
      here: say`Here $A$ has ${counted(a.length, 'such group')}, and $B$ has ${b.length}.`,
    }),
  },
  'group-matching': MATCHING,
  clashes: {
    idle: ({ edges }) => edges.length === 0,
    marks({ vertices, edges }) {
      const clashing = [...new Set(Array.from(edges).flat())].sort((u, v) => u - v);
      return roles({ clash: clashing, offered: vertices });
    },
    words: ({ vertices, edges }) => ({
      title:
        edges.length === 0 ? say`Nothing clashes` : say`Find ${counted(edges.length, 'clash', 'clashes')}`,
      text:
        edges.length === 0
          ? say`${vertices.length === 0 ? 'No vertex was offered.' : say`What was ${tinted('cause', 'offered')} can all be kept.`}`
          : say`Neighbouring groups share a letter, so some of the ${vertices.length} offered vertices ${tinted('bad', 'conflict')}. None has more
            than two such conflicts, so they lie along paths or cycles.`,
    }),
    why: ({ vertices, edges }) => ({
      claim: say`An offered vertex can clash once in $A$ and once in $B$. Along a cycle the two kinds alternate, so its length is even.`,
      here: say`Here there ${edges.length === 1 ? 'is' : 'are'} ${counted(edges.length, 'clash', 'clashes')} among ${counted(vertices.length, 'vertex', 'vertices')}.`,
    }),
  },
  halve: {
    idle: ({ kept }) => kept.length === 0,
    words({ kept, dropped }) {
      if (kept.length === 0)
        return { title: say`There is nothing to keep`, text: say`No vertex was offered.` };
      if (dropped.length === 0)
        return {
          title: say`Keep all that was offered: ${counted(kept.length, 'vertex', 'vertices')}`,
          text: say`With no clash, nothing has to go.`,
        };
      return {
        title: say`Settle the clashes: keep ${kept.length} of ${kept.length + dropped.length}`,
        text: say`Along each path or cycle, ${tinted('good', 'keep')} a vertex and ${tinted('bad', 'drop')} the next, starting so as to keep more. A vertex with no clash stays.`,
      };
    },
    why: ({ kept, dropped }) => ({
      claim: say`Paths and even cycles can be coloured alternately. Each colour is independent, and the larger has at least half.`,
      here: say`Here ${kept.length} stay and ${dropped.length} go.`,
    }),
  },
};
