// Turns the sheets of a stage into a file that stands alone, in the colours of the current theme.
import { dashPattern, svgPaths } from './ink';
import { drawMarks, weightOf } from './marks';
import { type Bitmap, themed } from './useBitmap';

/** What each `<image>` on the page shows. */
export const bitmaps = new WeakMap<Element, Bitmap>();

/** A file can afford more paths than the page can. Marks that weigh more than this stay a bitmap in it. */
const FILE_BUDGET = 45_000;
const PNG_DENSITY = 3;
const MARGIN = 8;

function element(
  name: string,
  attributes: Record<string, string | number>,
  children: Iterable<Node | string> = [],
): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) if (value !== '') made.setAttribute(key, String(value));
  for (const child of children) made.append(child);
  return made;
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

async function embed(image: Element, { scene: { panel, projection }, png }: Bitmap): Promise<void> {
  if (weightOf(panel) > FILE_BUDGET) return image.setAttribute('href', await dataUrl(png));
  const paths = svgPaths((ink) => drawMarks(panel, panel.marks, projection, ink)).map((path) => {
    const { d, fill, stroke, width, opacity = '' } = path;
    const dashes = dashPattern(path).join(' ');
    return element('path', {
      d,
      fill,
      stroke,
      'stroke-width': width,
      'fill-opacity': opacity,
      'stroke-dasharray': dashes,
    });
  });
  image.replaceWith(element('g', { 'fill-rule': 'evenodd' }, paths));
}

/** Other programs know neither CSS variables nor colours with a fourth byte. */
function settleColors(svg: Element): void {
  const values = new Map<string, string>();
  for (const name of ['fill', 'stroke']) {
    for (const painted of svg.querySelectorAll(`[${name}]`)) {
      const paint = painted.getAttribute(name) ?? '';
      if (!values.has(paint)) values.set(paint, paint.startsWith('var(') ? themed(paint) : paint);
      const color = values.get(paint) ?? paint;
      const translucent = /^#[\da-f]{8}$/.test(color);
      painted.setAttribute(name, translucent ? color.slice(0, 7) : color);
      if (translucent) painted.setAttribute(`${name}-opacity`, (Number.parseInt(color.slice(7), 16) / 255).toFixed(2));
    }
  }
}

export async function svgOf(stage: Element, description: string): Promise<Blob> {
  const sheets = [...stage.querySelectorAll<SVGSVGElement>('.plot-sheet')];
  const size = sheets[0].viewBox.baseVal;
  // The sheets of one stage lie over each other, and stages stand side by side.
  const stages = [...new Set(sheets.map((sheet) => sheet.closest('.plot-stage')))];
  const pitch = size.width + 2 * MARGIN;
  const [width, height] = [stages.length * pitch, size.height + 2 * MARGIN];
  const shift = (sheet: Element): string => `translate(${pitch * stages.indexOf(sheet.closest('.plot-stage'))})`;
  const svg = element('svg', { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`, role: 'img' }, [
    element('title', {}, [description]),
    element('rect', { x: -MARGIN, y: -MARGIN, width, height, fill: 'var(--plot-white)' }),
    ...sheets.map((sheet) => element('g', { transform: shift(sheet) }, [...sheet.cloneNode(true).childNodes])),
  ]);
  const shown = sheets.flatMap((sheet) => [...sheet.querySelectorAll('image')]).map((image) => bitmaps.get(image));
  await Promise.all([...svg.querySelectorAll('image')].map((image, k) => shown[k] && embed(image, shown[k])));
  settleColors(svg);
  // XML has no way to write the control characters, lone surrogates and noncharacters that a title may hold.
  const text = new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, ' ');
  return new Blob([text], { type: 'image/svg+xml' });
}

export async function pngOf(stage: Element, description: string, wanted = PNG_DENSITY): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrl(await svgOf(stage, description));
  await image.decode();
  const density = Math.min(wanted, 16_000 / image.height);
  const canvas = new OffscreenCanvas(Math.round(image.width * density), Math.round(image.height * density));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
