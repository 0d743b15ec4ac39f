/** Triplets: a weighted matching of groups, in two alignments. */
import { counted, say, tinted } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { bracketed, GROUPS, MATCHING, matchedGroups } from '../common/groups.js';

export default defineMethod({
  id: 'triplets',
  name: 'Triplets',
  facts: {
    authors: 'Brubach',
    year: 2018,
    ratio: 8 / 3,
    promise: '8/3',
    idea: 'brackets and a matching',
    about:
      'Brackets both strings into triplets of letters, matches the brackets, and keeps half of what clashes. It does so in two alignments, and keeps the better.',
    trap: { a: 'abcdbcbc', b: 'cbcbcdba', duos: 2, optimum: 5 },
  },
  phases: [
    { id: 'first', name: 'Round 1', kinds: ['triplet-round 1'] },
    { id: 'second', name: 'Round 2', kinds: ['triplet-round 2'] },
    { id: 'better', name: 'The better round', kinds: ['better-round'] },
  ],
  code: [
    [0, say`for both offsets of $B$:`],
    [1, say`bracket the strings into triplets`, 'triplet-round'],
    [1, say`pair equal triplets`, 'thick-links'],
    [1, say`match others that share a duo`, 'groups', 'group-matching'],
    [1, say`keep half of any that clash`, 'clashes', 'halve'],
    [0, say`keep the better round`, 'better-round'],
  ],
  steps: {
    ...GROUPS,
    'group-matching': {
      ...MATCHING,
      marks({ links }, run, step) {
        const thick = run.event(step - 2);
        return matchedGroups(thick.kind === 'thick-links' ? [...thick.links, ...links] : links);
      },
    },
    'triplet-round': {
      done: true,
      marks: ({ a, b }) => ({ notes: bracketed([a, b]) }),
      words: ({ round }) =>
        round === 1
          ? {
              title: say`Round 1: bracket both strings into triplets`,
              text: say`Each ${tinted('cause', 'bracket')} holds three letters, and so two duos, unless it is at an end. Neighbouring brackets share a letter.`,
            }
          : {
              title: say`Round 2: shift the brackets of $B$ by one`,
              text: say`Start afresh. A block whose ${tinted('cause', 'brackets')} did not line up in round 1 will line up now.`,
            },
      why: ({ round, a, b }) => ({
        claim: say`A block of the optimum fits whole in the round where its brackets line up, and at least half of it fits in the other. So one of the rounds can match 3/4 of the optimum.`,
        here: say`Here round ${round} has ${counted(a.length, 'group')} in $A$ and ${b.length} in $B$.`,
      }),
    },
    'thick-links': {
      idle: ({ links }) => links.length === 0,
      marks: ({ links }) => matchedGroups(links),
      words: ({ links }) =>
        links.length === 0
          ? {
              title: say`No bracket of $A$ has the same three letters as a bracket of $B$`,
              text: say`So every pair of brackets in this round is worth one duo at most.`,
            }
          : {
              title: say`Find ${counted(links.length, 'pair')} of equal triplets`,
              text: say`Each ${tinted('cause', 'thick link')} joins two brackets with the same three letters, and offers two vertices.`,
            },
      why: ({ links }) => ({
        claim: say`Equal triplets are worth 2, and any other pair at most 1. Pairing the equal ones first loses nothing: their old partners can take each other.`,
        here: say`Here they offer ${counted(2 * links.length, 'vertex', 'vertices')}.`,
      }),
    },
    'better-round': {
      done: true,
      marks: ({ vertices }) => ({ focus: vertices.slice(0, 1) }),
      words: ({ round, scores }) => ({
        title: say`Keep round ${round}, with ${counted(scores[round - 1], 'duo')}`,
        text: say`Round 1 kept ${scores[0]}, and round 2 kept ${scores[1]}.${scores[0] === scores[1] && ' A tie goes to the first.'}`,
      }),
      why: ({ weights, scores }) => ({
        claim: say`One round matches at least 3/4 of the optimum, and halving keeps at least half of that: 3/8 in all.`,
        here: say`Here the rounds matched ${weights[0]} and ${weights[1]}, and kept ${scores[0]} and ${scores[1]}.`,
      }),
    },
  },
  argument: say`The better alignment matches 3/4 of the optimum, and at least half of that survives the clashes. So the optimum is at most 8/3 times the answer.`,
});
