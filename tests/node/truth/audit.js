// Checks a step's words against a list of claims.
//
// A claim is `[pattern, check]`. The pattern is a regular expression in a string, in which
//   #  is a number,
//   %  is some of the user's letters, and
//   @  is a list of named vertices.
// The check gets the step and then those values. It returns what the numbers must be, as a number or a
// list, or else whether the claim is true. Whatever the pattern spells out is for the check to verify.
//
// A number or a word such as "all" that no claim covers is a fault, so a new sentence can't go unchecked.
import assert from 'node:assert/strict';

/** In place of a check, for a definition, a cited result or an instruction: it asserts nothing of this step. */
export const GENERAL = () => true;

const ASSERTIVE =
  /\d+|\b(?:all|none|only|no|nothing|nobody|never|neither|both|every\w*|one|two|three|four|five|once|twice|half)\b/gi;
const NAMED = '‹[^›]*›\u00a0v\\(\\d+,−?\\d+\\)';
const SLOTS = {
  '#': '(\\d+(?:,\\d{3}(?!\\d))*(?:[./]\\d+)?)',
  '%': '‹([^›]*)›',
  '@': `((?:${NAMED}(?:, | and )?)*${NAMED}(?: and \\d+ more)?)`,
};

/** The words, with the user's letters in ‹ › and no digit in the names of graphs. */
export function textOf(phrase) {
  const written = (piece) => {
    if (typeof piece === 'string') return piece;
    if ('words' in piece) return piece.words;
    if ('letters' in piece) return `‹${piece.letters.replace(/\s/g, '').replaceAll('−', '-')}›`;
    if (piece.math === 'v') return `v(${piece.sub})`;
    return `${piece.math}${(piece.sub ?? '').replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[digit])}${piece.sup ? `^${piece.sup}` : ''}`;
  };
  return phrase.map(written).join('').replace(/ +/g, ' ');
}

function numberOf(text) {
  const [over, under = 1] = text.replaceAll(',', '').split('/');
  return over / under;
}

/** The vertices that a list names, each of which must have the duo that it is given. `count` includes "and 3 more". */
function verticesOf(text, model) {
  const vertices = [...text.matchAll(/‹([^›]*)›\u00a0v\((\d+),(−?)(\d+)\)/g)].map(
    ([name, duo, i, minus, j]) => {
      const v = model.vertex(Number(i), Number(j));
      assert.ok(
        v && model.spell(v.starts[0], 2) === duo && v.reversed === (minus !== ''),
        `${name} is no such vertex`,
      );
      return v;
    },
  );
  return Object.assign(vertices, { count: vertices.length + Number(/(\d+) more$/.exec(text)?.[1] ?? 0) });
}

/**
 * The faults in a step's words. `used` gathers the claims that were made.
 * `step` has the `model`, the `run`, its `event`, and the model's state `before` and `after` it.
 */
export function faultsIn(text, claims, step, used = new Set()) {
  const faults = [];
  const unchecked = [...text.replace(/‹[^›]*›/g, (letters) => '_'.repeat(letters.length)).split('')];
  for (const claim of claims) {
    const [pattern, check] = claim;
    const slots = pattern.match(/[#%@]/g) ?? [];
    const source = pattern.replace(/(?<!\\)\((?!\?)/g, '(?:').replace(/[#%@]/g, (slot) => SLOTS[slot]);
    for (const { 0: said, index, ...groups } of text.matchAll(new RegExp(source, 'g'))) {
      used.add(claim);
      unchecked.fill('_', index, index + said.length);
      const read = { '#': numberOf, '%': (letters) => letters, '@': (list) => verticesOf(list, step.model) };
      const values = slots.map((slot, at) => groups[at + 1] && read[slot](groups[at + 1]));
      const numbers = values.filter((_, at) => slots[at] === '#');
      const result = check({ ...step, said }, ...values);
      if (typeof result === 'boolean') {
        if (check.length <= slots.lastIndexOf('#') + 1 && numbers.length > 0)
          faults.push(`the check of “${pattern}” ignores a number`);
        if (!result) faults.push(`“${said}” is not true`);
      } else if (`${[result].flat()}` !== `${numbers}`) faults.push(`“${said}” should have ${result}`);
    }
  }
  const left = unchecked.join('').match(ASSERTIVE);
  return left ? [...faults, `no claim covers ${left.map((word) => `“${word}”`).join(', ')}`] : faults;
}
