import { shorten } from '../base/wording';
import { type Markup, markup } from './markup';
import type { Size, WindowFrame } from './model';

const CANVAS: Size = { width: 420, height: 260 };
const TITLE_BAR = 22;
const GLYPHS = { minimise: 'M0 4h8', maximise: 'M0 0h8v8h-8z', close: 'M0 0l8 8M8 0l-8 8' };
const GLYPH_STEP = 16;
const CHARACTER_WIDTH = 7;

const showSize = ({ width, height }: Partial<Size>): string => `${width ?? 'any'} × ${height ?? 'any'}`;
const isSet = ({ width, height }: Partial<Size>): boolean => width !== undefined || height !== undefined;

/** The sizes of a frame in words, each with the class that draws it. */
export const frameSizes = ({ size, min, max }: WindowFrame): (readonly [string, string])[] => [
  ['opens', `Opens at ${showSize(size)}`],
  ...(isSet(min) ? [['min', `At least ${showSize(min)}`] as const] : []),
  ...(isSet(max) ? [['max', `At most ${showSize(max)}`] as const] : []),
];

export function drawFrame(frame: WindowFrame): Markup {
  const { size, min, max, controls } = frame;
  const extent = (side: keyof Size): number => Math.max(size[side], min[side] ?? 0, max[side] ?? 0);
  const scale = Math.min(CANVAS.width / extent('width'), CANVAS.height / extent('height'), 1);
  const px = (length: number): number => Math.round(length * scale);
  const [width, height] = [px(size.width), px(size.height)];

  // A limit on one side only is a line across the drawing, not a box.
  const limit = (name: string, { width: x, height: y }: Partial<Size>): Markup => {
    const [right, bottom] = [px(x ?? extent('width')), px(y ?? extent('height'))];
    const sides = [x !== undefined && `M${right} 0V${bottom}`, y !== undefined && `M0 ${bottom}H${right}`];
    const closing = name === 'max' && x !== undefined && y !== undefined && `M0 ${bottom}V0H${right}`;
    return markup`<path class="${name}" d="${sides}${closing}"/>`;
  };
  const buttons = width > GLYPH_STEP * 4 ? controls.toReversed() : [];
  const room = Math.floor((width - GLYPH_STEP * (buttons.length + 1)) / CHARACTER_WIDTH);
  const sizes = frameSizes(frame);
  return markup`<figure class="frame">
    <svg role="img" aria-label="The window, drawn to scale" width="${px(extent('width')) + 2}" viewBox="-1 -1 ${px(extent('width')) + 2} ${px(extent('height')) + 2}">
      ${limit('max', max)}
      <rect class="opens" width="${width}" height="${height}" rx="3"/>
      <rect class="bar" width="${width}" height="${Math.min(TITLE_BAR, height)}" rx="3"/>
      <text x="8" y="15">${room > 1 && shorten(frame.title, room)}</text>
      ${buttons.map((control, index) => markup`<path class="glyph" transform="translate(${width - GLYPH_STEP * (index + 1)} 7)" d="${GLYPHS[control]}"/>`)}
      ${limit('min', min)}
    </svg>
    <figcaption>${sizes.map(([name, text]) => markup`<span class="legend ${name}">${text}</span>`)}</figcaption>
  </figure>`;
}
