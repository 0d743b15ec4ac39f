/** @type {{ family: import('#core').Family, name: string, about: string }[]} */
export const FAMILIES = [
  { family: 'mixed', name: 'Mixed', about: 'every phase has work' },
  { family: 'knot', name: 'Knot', about: 'nearly all of degree 4; hard to solve exactly' },
  { family: 'tangle', name: 'Tangle', about: 'the same duos in another order; degrees 2 and 4' },
  { family: 'block-moves', name: 'Block moves', about: 'pieces of A reordered; few conflicts' },
  { family: 'shuffle', name: 'Shuffle', about: 'a plain shuffle; G is almost empty' },
  { family: 'dna', name: 'DNA-like', about: 'four letters, so k is large' },
  { family: 'cubic', name: 'Cubic graph', about: 'the proof of hardness; 118 letters or more' },
];
