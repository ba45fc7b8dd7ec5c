import { FONT_SIZE } from '../scene/label.ts';
import type { Point } from '../scene/scene.ts';
import { type Figure, INKS, round, type Shape, sizeOf, type Text } from './figure.ts';
import { safeLink } from './safe-link.ts';

/** Points to a unit of the scene, which sets a label at 10 pt. */
export const TEX_SCALE = 0.6;

const INK_NAMES = new Map<string, string>(Object.entries(INKS).map(([name, hex]) => [hex, `tree${name}`]));

function scaled(n: number): number {
  return round(n * TEX_SCALE);
}

function colour(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return INK_NAMES.get(hex) ?? `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function typeset(text: Text): string {
  if ('plain' in text) return text.plain;
  if ('generators' in text) {
    const words = text.generators.map((word) => word.replace('…', '\\dots'));
    if (text.raised) words.push(`\\textcolor{treeaccent}{\\mathbf{${words.pop()}}}`);
    return `$\\langle ${words.join(', ')}\\rangle$`;
  }
  const extra = text.extra?.replace('≈', '$\\approx$');
  return [`$F{=}${text.frobenius}$`, `$g{=}${text.genus}$`, extra].filter(Boolean).join(', ');
}

function command(shape: Shape, at: (point: Point) => string): string {
  switch (shape.kind) {
    case 'edge':
    case 'cut':
      return `\\draw[${shape.kind}] ${at(shape.from)} -- ${at(shape.to)};`;
    case 'dot':
      return `\\fill[fill=${colour(shape.colour)}] ${at(shape.at)} circle[radius=${scaled(shape.radius)}pt];`;
    case 'box': {
      const { left, top, right, bottom } = shape.rect;
      const style = [
        `fill=${colour(shape.fill)}`,
        shape.stroke && `draw=${colour(shape.stroke)}`,
        bottom - top > 10 && 'rounded corners=3pt',
      ];
      return `\\path[${style.filter(Boolean).join(', ')}] ${at({ x: left, y: top })} rectangle ${at({ x: right, y: bottom })};`;
    }
    case 'text': {
      const style = `${shape.size === FONT_SIZE ? 'name line' : 'small line'}, text=${colour(shape.colour)}`;
      return `\\node[${style}] at ${at(shape.at)} {${typeset(shape.text)}};`;
    }
  }
}

/** A picture that compiles by itself and can also be \input, with nothing but tikz and geometry. */
export function* tikz(figure: Figure, link: string): Generator<string, void, void> {
  const { width, height } = sizeOf(figure);
  const points = (n: number): string => `${Math.ceil(n * TEX_SCALE) + 2}pt`;
  yield `% Semigroup Explorer: ${safeLink(link)}
% Run pdflatex on this file, or \\input it in a document that loads tikz.
\\ifdefined\\tikzpicture\\def\\aftersemigrouptree{}\\else
  \\documentclass{article}
  \\usepackage{tikz}
  \\usepackage[papersize={${points(width)},${points(height)}}, margin=0pt]{geometry}
  \\def\\aftersemigrouptree{\\end{document}}
  \\begin{document}\\pagestyle{empty}\\noindent
\\fi
\\begin{tikzpicture}[x=1pt, y=-1pt,
  edge/.style={draw=treeline},
  cut/.style={edge, dash pattern=on 1.5pt off 1.5pt},
  name line/.style={anchor=base, inner sep=0pt, font=\\fontsize{10}{12}\\selectfont},
  small line/.style={anchor=base, inner sep=0pt, font=\\fontsize{7}{8}\\selectfont}]
`;
  for (const [hex, name] of INK_NAMES) yield `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}\n`;
  yield `\\useasboundingbox (0,0) rectangle (${scaled(width)},${scaled(height)});\n`;
  const at = ({ x, y }: Point): string => `(${scaled(x - figure.extent.left)},${scaled(y - figure.extent.top)})`;
  for (const shape of figure.shapes()) yield `${command(shape, at)}\n`;
  yield '\\end{tikzpicture}%\n\\aftersemigrouptree\n';
}
