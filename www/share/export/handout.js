/** A run as one self-contained web page, laid out for printing. */
import { MATH_FONT, PLAIN_FONT } from '../../figures/markup.js';
import { paletteForWords } from '../../figures/palette.js';
import { frontMatter, pagesOf } from './pages.js';
import { escaped, fontRules, svgElement } from './svg.js';

/** @import { Palette } from '../../figures/palette.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/** @param {Palette} palette */
const styleSheet = ({ ink, muted, faint, paper }) => `
@page { margin: 12mm 14mm; }
body { max-width: 182mm; margin: 8mm auto; color: ${ink}; background: ${paper}; font: 10pt/1.4 Charter, Georgia, serif; }
h1 { margin: 0; font-size: 18pt; line-height: 1.2; }
h2 { margin: 1mm 0; font-size: 11pt; line-height: 1.25; }
p { margin: 0 0 2mm; overflow-wrap: anywhere; }
small { color: ${muted}; font: 8pt/1.4 ${PLAIN_FONT}; }
header, section { display: grid; grid-template-columns: 108fr 68fr; gap: 6mm; padding: 3mm 0; break-inside: avoid; }
section { border-top: 0.5pt solid ${faint}; }
section > svg { width: 100%; height: auto; }
ol { margin: 0; padding-left: 6mm; font-size: 9pt; line-height: 1.3; }
sub, sup { font-size: 0.72em; line-height: 0; }
.math, bdi { font: 400 1.1em/1 ${MATH_FONT}; }
.math { white-space: nowrap; }
.strings { margin: 6mm 0; font-size: 12pt; }
.aside { color: ${muted}; font-size: 9pt; }
@media print { body { margin: 0 auto; } }`;

/**
 * @param {Phrase} phrase
 * @param {Palette} palette
 */
function markup(phrase, palette) {
  const parts = phrase.map((piece) => {
    if (typeof piece === 'string') return escaped(piece);
    const hue = piece.colour ? ` style="color: ${palette[piece.colour]}"` : '';
    if ('words' in piece) return `<span${hue}>${escaped(piece.words)}</span>`;
    if ('letters' in piece) return `<bdi dir="ltr"${hue}>${escaped(piece.letters)}</bdi>`;
    const { math, sub, sup } = piece;
    return `<span class="math"${hue}>${escaped(math)}${sub ? `<sub>${escaped(sub)}</sub>` : ''}${sup ? `<sup>${escaped(sup)}</sup>` : ''}</span>`;
  });
  return parts.join('');
}

/**
 * @param {import('../../run/run.js').Run} run
 * @param {Partial<import('../../figures/picture.js').Style> | null} style
 * @param {string} font The math font's `data:` address.
 * @returns {Iterable<string>} The file, piece by piece.
 */
export function* handoutOf(run, style, font) {
  const { title, subtitle, strings, scope } = frontMatter(run);
  const palette = paletteForWords(style);
  const html = (/** @type {Phrase} */ phrase) => markup(phrase, palette);
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${html(title)}</title>
<style>
${fontRules(font)}${styleSheet(palette)}
</style>
<header>
<div>
<h1>${html(title)}</h1>
<p>${html(subtitle)}</p>
<div class="strings">${strings.map((string) => `<p>${html(string)}</p>`).join('')}</div>
<small>${html(scope)}</small>
</div>
<div><h2>Algorithm ${escaped(run.method.name)}</h2><ol>${run.method.pseudocode.map(({ depth, words }) => `<li>${'&emsp;'.repeat(depth)}${html(words)}</li>`).join('')}</ol></div>
</header>
<main>
`;
  for (const { title, text, aside, phase, place, sheet } of pagesOf(run, style)) {
    yield `<section>
${svgElement(sheet)}
<div>
<small>${html(place)} · ${escaped(phase)}</small>
<h2>${html(title)}</h2>
<p>${html(text)}</p>${aside ? `\n<p class="aside">${html(aside)}</p>` : ''}
</div>
</section>
`;
  }
  yield '</main>\n</html>\n';
}
