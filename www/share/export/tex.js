/** Text as LaTeX that prints it, in any font encoding, and never acts on it. */
import { graphemes } from '../../layout/text.js';

/** @import { Phrase } from '../../words/phrase.js' */

/** @type {(signs: string, names: string) => [string, string][]} */
const named = (signs, names) => names.split(' ').map((name, at) => [[...signs][at], `\\${name}`]);

/** Set in math mode. */
const MATH = new Map([
  ...named('#$%&_{}\\', '# $ % & _ { } backslash'),
  ...named('×…∅∈∖∩∪≈≤≥⊆', 'times ldots emptyset in setminus cap cup approx leq geq subseteq'),
  ...named('⋅·←→≠±∞Δ÷½¼', 'cdot cdot leftarrow rightarrow neq pm infty Delta div frac12 frac14'),
  ...named(
    'αβγδεϵζηθικλμν',
    'alpha beta gamma delta varepsilon epsilon zeta eta theta iota kappa lambda mu nu',
  ),
  ...named('ξπρςστυφχψω', 'xi pi rho varsigma sigma tau upsilon varphi chi psi omega'),
  ...named('ΓΘΛΞΠΣΥΦΨΩ', 'Gamma Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'),
  ...Object.entries({ '−': '-', '′': "{}'", '°': '{}^\\circ', '<': '<', '>': '>', '|': '|' }),
]);

/** Set in text mode. */
const TEXT = new Map([
  ...named('ßæÆœŒøØłŁı', 'ss ae AE oe OE o O l L i'),
  ...named("^~'`", 'textasciicircum textasciitilde textquotesingle textasciigrave'),
  ...named(
    '‘’“”–—␣',
    'textquoteleft textquoteright textquotedblleft textquotedblright textendash textemdash textvisiblespace',
  ),
  ['"', '\\texttt{\\char34}'],
]);

const ACCENTS = new Map(
  named(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327',
    '` \' ^ ~ = u . " r H v d c',
  ),
);

/** Marks of direction, which the page adds around right-to-left letters. */
const DIRECTION = /[\u200e\u2068\u2069]/g;

/** Defines what stands for the characters that LaTeX's own fonts lack. */
export const GLYPH_MACRO = String.raw`% pdfLaTeX has no glyph for some letters here, and shows their code points in a box.
% LuaLaTeX takes each from the first of \maxduofonts that is installed and has it.
% These two definitions can go in the preamble; inside a Beamer frame they need [fragile].
\providecommand\maxduofonts{DejaVu Serif, Noto Serif CJK SC, Noto Color Emoji, DejaVu Sans}%
\providecommand\maxduoglyph[3]{%
  \gdef\maxduofound{\raisebox{-.2em}{\resizebox{!}{1em}{\fboxsep=1pt\fbox{\normalfont\ttfamily\shortstack{#3}}}}}%
  \ifdefined\directlua\foreach\maxduoname in \maxduofonts{%
    \suppressfontnotfounderror=1
    \font\maxduofont="name:\maxduoname:mode=harf" at .9\dimexpr1em\relax
    \iffontchar\maxduofont"#2
      \global\let\maxduochosen\maxduofont\gdef\maxduofound{{\maxduochosen#1}}\breakforeach\fi}\fi
  \maxduofound}%
`;

/** @param {string} code */
export const needsGlyphs = (code) => code.includes('\\maxduoglyph');

/** @param {string} grapheme */
function glyph(grapheme) {
  const codes = [...grapheme].map((one) =>
    (one.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0'),
  );
  const shown = codes.length > 1 ? codes.filter((code) => !/^(200D|FE0F)$/.test(code)).slice(0, 4) : [];
  const rows = shown.length > 1 ? shown : [codes[0].slice(0, -2), codes[0].slice(-2)];
  // Only numbers are written for what TeX might act on, or an editor hide.
  const raw = [...grapheme].map((one, at) =>
    /[ -~\p{C}\p{Z}]/u.test(one) ? `\\symbol{${Number.parseInt(codes[at], 16)}}` : one,
  );
  return `\\maxduoglyph{${raw.join('')}}{${codes[0]}}{${rows.join('\\\\')}}`;
}

/**
 * One grapheme in text mode.
 * @param {string} grapheme
 */
function character(grapheme) {
  if (/^[\w ]$/.test(grapheme) && grapheme !== '_') return grapheme;
  if (MATH.has(grapheme)) return `\\ensuremath{{${MATH.get(grapheme)}}}`;
  if (TEXT.has(grapheme)) return `{${TEXT.get(grapheme)}}`;
  if (/^[,.()/+=*@:;]$/.test(grapheme)) return grapheme;
  // Braces keep these out of ligatures and optional arguments.
  if (/^[!-~]$/.test(grapheme)) return `{${grapheme}}`;
  const [base, accent, more] = grapheme.normalize('NFD');
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && !more)
    return `${ACCENTS.get(accent)}{${base === 'i' && accent < '\u0323' ? '\\i' : base}}`;
  return glyph(grapheme);
}

/**
 * Upright text.
 * @param {string} text
 */
export const prose = (text) =>
  graphemes(text.replace(DIRECTION, '').replace(/[\u00a0\u202f]/g, ' '))
    .map(character)
    .join('');

/**
 * Letters of a string as the figures show them: Latin ones in math italic, and the rest upright.
 * @param {string} text
 */
export function lettering(text) {
  const parts = graphemes(text.replace(DIRECTION, '')).map((grapheme) => {
    if (/^[a-z\d]$/i.test(grapheme)) return grapheme;
    if (MATH.has(grapheme) || /^[-+=*/,.:;!?()[\]]$/.test(grapheme))
      return `{${MATH.get(grapheme) ?? grapheme}}`;
    if (grapheme === ' ') return '\\ \\allowbreak ';
    return `\\${/^\p{sc=Latin}/u.test(grapheme) ? 'textit' : 'textrm'}{${character(grapheme)}}`;
  });
  return parts.length > 0 ? `$${parts.join('')}$` : '';
}

/**
 * Our own notation.
 * @param {{ math: string, sub?: string, sup?: string }} piece
 */
export function notation({ math, sub, sup }) {
  /** @param {string} text */
  const inner = (text) =>
    [...text]
      .map((one) => (MATH.has(one) ? `${MATH.get(one)} ` : one))
      .join('')
      .trim();
  return `$${inner(math)}${sub ? `_{${inner(sub)}}` : ''}${sup ? `^{${inner(sup)}}` : ''}$`;
}

/** @param {Phrase} phrase */
export function sentence(phrase) {
  const parts = phrase.map((piece) => {
    if (typeof piece === 'string') return prose(piece);
    if ('words' in piece) return prose(piece.words);
    return 'letters' in piece ? lettering(piece.letters) : notation(piece);
  });
  return parts.join('');
}
