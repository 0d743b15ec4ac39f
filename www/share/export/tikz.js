/** A sheet as TikZ, with a named style for each kind of mark so that an author can restyle it. */
import { paintOf } from '../../figures/markup.js';
import { PALETTES } from '../../figures/palette.js';
import { distanceToSegment } from '../../layout/geometry.js';
import { piecesOf } from './crop.js';
import { GLYPH_MACRO, lettering, needsGlyphs, notation, prose } from './tex.js';

/** @import { Colour } from '../../figures/palette.js' */
/** @import { Mark } from '../../figures/scene.js' */
/** @import { Point } from '../../layout/geometry.js' */
/** @import { Sheet } from './sheet.js' */

/** Points for each pixel: labels are then 10 pt. */
const SCALE = 0.56;
/** The width of a line in LaTeX's article class, in points. */
const LINE = 344;
/** TikZ slows down badly on longer paths. */
const MOST_SUBPATHS = 60;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

/** @type {(value: number, digits?: number) => number} */
const rounded = (value, digits = 1) => Number(value.toFixed(digits));
/** @param {Point} point */
const at = ({ x, y }) => `(${rounded(x)},${rounded(y)})`;
/** @param {Colour} colour */
const colourName = (colour) => `duo-${colour}`;

/**
 * @param {Mark} mark
 * @param {number} scale
 */
function optionsOf(mark, scale) {
  const { shape, geo, fill, stroke, width = 0, opaque, opacity = 1 } = mark;
  const [shade, tint] = opaque ? [`!${Math.round(100 * (mark.tint ?? 1))}`, 1] : ['', mark.tint ?? 1];
  /** @param {number} pixels */
  const points = (pixels) => `${rounded(pixels * scale, 2)}pt`;
  const dashes = mark.dashed && `${paintOf(mark, PALETTES.light)['stroke-dasharray']}`.split(' ').map(Number);
  const options =
    shape === 'text'
      ? [
          `text=${colourName(fill ?? 'ink')}`,
          `anchor=${ANCHORS[mark.anchor ?? 'middle']}`,
          `scale=${rounded((geo[2] * scale) / 10, 3)}`,
          opacity < 1 && `text opacity=${opacity}`,
          stroke &&
            `fill=${colourName(stroke)}, fill opacity=0.8, text opacity=${opacity}, rounded corners=2pt`,
        ]
      : [
          stroke && `draw=${colourName(stroke)}, line width=${points(width)}`,
          dashes && `dash pattern=on ${points(dashes[0])} off ${points(dashes[1])}`,
          stroke && opacity < 1 && `draw opacity=${opacity}`,
          fill && `fill=${colourName(fill)}${shade}`,
          fill && tint * opacity < 1 && `fill opacity=${rounded(tint * opacity, 2)}`,
          shape === 'rect' &&
            geo[4] > 0 &&
            `rounded corners=${points(Math.min(geo[4], geo[2] / 2, geo[3] / 2))}`,
        ];
  return options.filter(Boolean).join(', ');
}

/**
 * @param {Mark} mark
 * @returns {string[]} A path's parts that don't touch.
 */
function subpaths(mark) {
  /** @type {string[]} */
  const parts = [];
  let from = { x: 0, y: 0 };
  for (const { op, points } of piecesOf(mark)) {
    const to = points.at(-1) ?? from;
    /** @param {Point} end A quadratic curve is a cubic one with these controls. */
    const control = (end) => at({ x: (end.x + 2 * points[0].x) / 3, y: (end.y + 2 * points[0].y) / 3 });
    if (op === 'M') parts.push(at(to));
    else if (op === 'Q' && distanceToSegment(points[0], from, to) > 0.01)
      parts[parts.length - 1] += ` .. controls ${control(from)} and ${control(to)} .. ${at(to)}`;
    else parts[parts.length - 1] += ` -- ${op === 'Z' ? 'cycle' : at(to)}`;
    from = to;
  }
  return parts;
}

/** @param {Mark} mark */
function wording({ text = '', sub, plain }) {
  if (plain) return `\\sffamily ${prose(text)}`;
  return sub ? notation({ math: text, sub }) : lettering(text);
}

/**
 * @param {Mark} mark
 * @param {string} style
 * @returns {string[]}
 */
function commands(mark, style) {
  const [x, y, size, height] = mark.geo;
  const [start, here] = [`\\path[${style}]`, at({ x, y })];
  if (mark.shape === 'text') return [`\\node[${style}] at ${here} {${wording(mark)}};`];
  if (mark.shape === 'circle') return [`${start} ${here} circle[radius=${rounded(size)}];`];
  if (mark.shape === 'rect') return [`${start} ${here} rectangle ${at({ x: x + size, y: y + height })};`];
  const parts = subpaths(mark);
  return Array.from({ length: Math.ceil(parts.length / MOST_SUBPATHS) }, (_, chunk) => {
    return `${start} ${parts.slice(chunk * MOST_SUBPATHS, (chunk + 1) * MOST_SUBPATHS).join('\n    ')};`;
  });
}

/**
 * @param {Sheet} sheet
 * @param {number} scale Points for each pixel.
 */
export function tikzPicture({ width, height, layers }, scale) {
  /** @type {Map<string, string>} Each style's name, by its kind of mark and its options. */
  const styles = new Map();
  /** @type {Map<string, number>} */
  const counts = new Map();
  /** @param {Mark} mark */
  function styleOf(mark) {
    const kind = `duo ${/^[a-z]*/.exec(mark.key)?.[0]}`;
    const definition = `${kind}/${optionsOf(mark, scale)}`;
    if (!styles.has(definition)) {
      const count = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, count);
      styles.set(definition, count > 1 ? `${kind} ${count}` : kind);
    }
    return styles.get(definition) ?? '';
  }

  const body = layers.flatMap(({ name, marks, clip }) => {
    const lines = marks.flatMap((mark) => commands(mark, styleOf(mark)));
    if (!clip) return [`% ${name}`, ...lines];
    const corners = `${at({ x: clip.left, y: clip.top })} rectangle ${at({ x: clip.right, y: clip.bottom })}`;
    return [`% ${name}`, '\\begin{scope}', `\\clip ${corners};`, ...lines, '\\end{scope}'];
  });
  const colours = new Set(
    layers.flatMap(({ marks }) => marks.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat())),
  );
  const unit = `${rounded(scale, 4)}pt`;
  const lines = [
    ...[...colours].map(
      (colour) =>
        `\\definecolor{${colourName(colour)}}{HTML}{${PALETTES.light[colour].slice(1).toUpperCase()}}`,
    ),
    ...[...styles].map(([definition, name]) => `\\tikzset{${name}/.style={${definition.split('/')[1]}}}`),
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    ...body,
  ];
  return [
    `\\begin{tikzpicture}[x=${unit}, y=-${unit}, line cap=round, line join=round, inner sep=0pt,`,
    '    font=\\fontsize{10}{12}\\selectfont]',
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}',
  ].join('\n');
}

/**
 * For pasting into a document. It is no wider than an article's line.
 * @param {Sheet} sheet
 */
export function tikzSnippet(sheet) {
  const picture = tikzPicture(sheet, Math.min(SCALE, LINE / sheet.width));
  const macro = needsGlyphs(picture) ? GLYPH_MACRO : '';
  return `% ${sheet.title}, drawn by maxduo. It needs \\usepackage{tikz}.\n${macro}${picture}%\n`;
}

/**
 * A document whose one page is the figure, for `\includegraphics`.
 * @param {Sheet} sheet
 */
export function tikzDocument(sheet) {
  const picture = tikzPicture(sheet, SCALE);
  const size = [sheet.width, sheet.height].map((side) => `${rounded(side * SCALE + 2.1)}pt`);
  return `% ${sheet.title}, drawn by maxduo. Compile it with pdflatex or lualatex.
\\documentclass{article}
\\usepackage[papersize={${size.join(',')}}, margin=1pt]{geometry}
\\usepackage{lmodern, tikz}
\\pagestyle{empty}
${needsGlyphs(picture) ? GLYPH_MACRO : ''}\\begin{document}
\\noindent
${picture}
\\end{document}
`;
}
