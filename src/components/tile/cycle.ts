import { MAX_CYCLE_IMAGES } from '../../utils/tiles/geometry';
import { validOr, warnOnce } from '../../utils/elements/attributes/valid-attribute';

const childPictures = (host: Element): string[] =>
  [...host.querySelectorAll(':scope>img:not([slot])')].map((image) => image.getAttribute('src') ?? '');

/** A cycle tile's pictures: `images`, or else its `<img>` children. */
export function picturesOf(host: Element, images?: readonly string[]): readonly string[] {
  const all =
    validOr(host, 'images', images, Array.isArray(images), 'an array of URLs', undefined) ?? childPictures(host);
  if (all.length > MAX_CYCLE_IMAGES) warnOnce(host, `only the first ${MAX_CYCLE_IMAGES} images are shown.`);
  return all.slice(0, MAX_CYCLE_IMAGES).filter(Boolean);
}

const loads = (src: string): Promise<boolean> =>
  new Promise((settle) => {
    const image = new Image();
    image.onload = () => settle(true);
    image.onerror = () => settle(false);
    image.src = src;
  });

/** Fetches the pictures after `index` in turn, and gives the index of the first that loads, if any does. */
export async function loadNext(
  pictures: readonly string[],
  index: number,
  onError: (src: string) => void,
): Promise<number | undefined> {
  for (let ahead = 1; ahead < pictures.length; ahead++) {
    const next = (index + ahead) % pictures.length;
    if (await loads(pictures[next])) return next;
    onError(pictures[next]);
  }
  return undefined;
}
