/** A run as Beamer slides, one for each step. */
import { paletteForWords } from '../../figures/palette.js';
import { frontMatter, pagesOf } from './pages.js';
import { GLYPH_MACRO, prose, sentence } from './tex.js';
import { tikzPicture } from './tikz.js';

/** The room for the figures, in points. */
const ROOM = { width: 300, height: 216 };

/**
 * @param {import('../../run/run.js').Run} run
 * @param {Partial<import('../../figures/picture.js').Style> | null} style
 * @returns {Iterable<string>} The file, piece by piece.
 */
export function* beamerOf(run, style) {
  const { title, subtitle, strings, scope } = frontMatter(run);
  const palette = paletteForWords(style);
  const [accent, muted] = [palette.accent, palette.muted].map((hex) => hex.slice(1).toUpperCase());
  const lines = run.method.pseudocode.map(
    ({ depth, words }) => `    \\item ${'\\quad '.repeat(depth)}${sentence(words)}`,
  );
  yield String.raw`% Slides by maxduo. Compile them with pdflatex or lualatex.
\documentclass[aspectratio=169, 10pt]{beamer}
\usepackage{lmodern, tikz}
\usefonttheme[onlymath]{serif}
\definecolor{duo-accent}{HTML}{${accent}}
\definecolor{duo-muted}{HTML}{${muted}}
\setbeamercolor{structure}{fg=duo-accent}
\setbeamersize{text margin left=3mm, text margin right=4mm}
\setbeamertemplate{navigation symbols}{}
${GLYPH_MACRO}\begin{document}

\begin{frame}
  \centering
  {\LARGE\structure{${sentence(title)}}\par}\medskip
  ${sentence(subtitle)}\par\vspace{8mm}
  {\large ${strings.map(sentence).join('\\par\\smallskip\n  ')}\par}\vspace{8mm}
  {\footnotesize\color{duo-muted}${sentence(scope)}\par}
\end{frame}

\begin{frame}{Algorithm ${sentence([run.method.name])}}
  \begin{enumerate}\setlength\itemsep{1pt}
${lines.join('\n')}
  \end{enumerate}
\end{frame}
`;
  for (const { title, text, aside, phase, opensPhase, place, sheet } of pagesOf(run, style)) {
    const scale = Math.min(ROOM.width / sheet.width, ROOM.height / sheet.height);
    const remark = aside ? `\n      \\medskip{\\footnotesize\\color{duo-muted}${sentence(aside)}\\par}` : '';
    yield String.raw`${opensPhase ? `\n\\section{${prose(phase)}}\n` : ''}
\begin{frame}[t]{\strut ${sentence(title)}}
  \begin{columns}[T, onlytextwidth]
    \begin{column}{${ROOM.width + 1}pt}
${tikzPicture(sheet, scale)}
    \end{column}
    \begin{column}{124pt}
      \raggedright
      {\scriptsize\color{duo-muted}${prose(phase)}\par ${sentence(place)}\par}\medskip
      {\small ${sentence(text)}\par}${remark}
    \end{column}
  \end{columns}
\end{frame}
`;
  }
  yield '\n\\end{document}\n';
}
