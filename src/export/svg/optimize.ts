import { optimize, type Config } from 'svgo';
import { vectorArt } from '../art/art';
import { shareDiffering } from '../pixels/bitmap';
import { whole, withLongSide, type Rect } from '../pixels/rect';
import { onPage, pageOf } from './page';
import { parseSvg } from './parse';
import { serializeDocument, type SvgElement } from './tree';

/** From the smallest result to the most careful. */
const ATTEMPTS: Config[] = [
  { plugins: ['preset-default'] },
  { floatPrecision: 6, plugins: ['preset-default'] },
  { plugins: ['cleanupAttrs', 'removeEmptyAttrs', 'removeUnusedNS'] },
];

/** Pixels along the longer side of the drawings that are compared, and by how much of 255 a pixel may differ. */
const PROOF_SIDE = 256;
const TOLERANCE = 48;

/**
 * The smallest SVGO result that draws the same picture. SVGO's defaults can round small shapes away and misread CSS.
 * @param ink The part of the page to compare closely, besides the whole.
 */
export async function optimizeSvg(root: SvgElement, ink: Rect): Promise<string> {
  const source = serializeDocument(root);
  const original = vectorArt(root);
  const views = [ink, whole(original)];
  const proofs = await Promise.all(views.map((view) => original.draw(view, withLongSide(view, PROOF_SIDE))));

  async function attempt(config: Config): Promise<string | undefined> {
    const { data } = optimize(source, config);
    const parsed = parseSvg(data);
    const page = pageOf(parsed);
    if (!page) return undefined;
    const art = vectorArt(onPage(parsed, page));
    const drawn = await Promise.all(views.map((view, i) => art.draw(view, proofs[i])));
    return drawn.every((bitmap, i) => shareDiffering(bitmap, proofs[i], TOLERANCE) === 0) ? data : undefined;
  }

  for (const config of ATTEMPTS) {
    // SVGO throws on some CSS that browsers accept.
    const result = await attempt(config).catch(() => undefined);
    if (result) return result;
  }
  return source;
}
