import { type Figure, INKS, round, type Shape, sizeOf, type Text } from './figure.ts';
import { safeLink } from './safe-link.ts';

/** Times and its twins, one of which every system has; the last two are there for ⟨ and ⟩. resvg misreads quotes. */
const FONTS = 'STIX Two Text, Times New Roman, Liberation Serif, Times, Cambria Math, DejaVu Serif, serif';

function escapeXml(text: string): string {
  return text.replace(/\p{Cc}/gu, '').replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

function markup(text: Text): string {
  if ('plain' in text) return escapeXml(text.plain);
  if ('generators' in text) {
    const words = [...text.generators];
    if (text.raised) words.push(`<tspan font-weight="bold" fill="${INKS.accent}">${words.pop()}</tspan>`);
    return `⟨${words.join(', ')}⟩`;
  }
  const named = (name: string, value: number): string => `<tspan font-style="italic">${name}</tspan> = ${value}`;
  return [named('F', text.frobenius), named('g', text.genus), text.extra].filter(Boolean).join(', ');
}

function element(shape: Shape, x: (n: number) => number, y: (n: number) => number): string {
  switch (shape.kind) {
    case 'edge':
    case 'cut': {
      const dashes = shape.kind === 'cut' ? ' stroke-dasharray="2.5 2.5"' : '';
      const { from, to } = shape;
      return `<path d="M${x(from.x)} ${y(from.y)}L${x(to.x)} ${y(to.y)}" stroke="${INKS.line}"${dashes}/>`;
    }
    case 'dot':
      return `<circle cx="${x(shape.at.x)}" cy="${y(shape.at.y)}" r="${shape.radius}" fill="${shape.colour}"/>`;
    case 'box': {
      const { left, top, right, bottom } = shape.rect;
      const size = `width="${round(right - left)}" height="${round(bottom - top)}"`;
      const style = `${bottom - top > 10 ? ' rx="6"' : ''}${shape.stroke ? ` stroke="${shape.stroke}"` : ''}`;
      return `<rect x="${x(left)}" y="${y(top)}" ${size} fill="${shape.fill}"${style}/>`;
    }
    case 'text': {
      const style = `font-size="${shape.size}" fill="${shape.colour}"`;
      return `<text x="${x(shape.at.x)}" y="${y(shape.at.y)}" ${style}>${markup(shape.text)}</text>`;
    }
  }
}

/** A standalone SVG, line by line. Styles are attributes, which every renderer and editor honours. */
export function* svg(figure: Figure, link: string): Generator<string, void, void> {
  const { width, height } = sizeOf(figure);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  yield ` font-family="${FONTS}" text-anchor="middle">\n`;
  yield `<title>${escapeXml(figure.title)}</title>\n`;
  // Character data keeps the link's ampersands as they are, so that it can be copied out of the file.
  yield `<metadata><![CDATA[${safeLink(link)}]]></metadata>\n`;
  yield `<rect width="${width}" height="${height}" fill="#fff"/>\n`;
  const x = (n: number): number => round(n - figure.extent.left);
  const y = (n: number): number => round(n - figure.extent.top);
  for (const shape of figure.shapes()) yield `${element(shape, x, y)}\n`;
  yield '</svg>\n';
}
