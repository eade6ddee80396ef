import { loadArt } from '../art/load-art';
import type { Art } from '../art/art';
import { checkSilhouette, fitScale, prepareIcon, type Icon } from '../art/icon';
import { IconDrawings } from '../art/icon-drawings';
import { cached } from '../cached';
import { paint, silhouette, type Bitmap, type Color } from '../pixels/bitmap';
import { centred, snapped, whole, type Rect, type Size } from '../pixels/rect';
import { ExportError, about, type Warn } from '../problems';
import type { ArtSource, RenderOptions, TileSpec } from '../types';

export type ArtSettings = Pick<RenderOptions, 'fonts' | 'trim' | 'removeBackground'>;

/** Enlarging a raster by less than this does not show. */
const VISIBLE_ENLARGEMENT = 1.05;

/** One tile and its pictures. Each is read once, however many files show it. */
export class TileArt {
  readonly fonts: readonly string[];
  private readonly arts = new Map<ArtSource, Promise<Art>>();
  private readonly icons = new Map<'given' | 'shape', Promise<Icon>>();
  private readonly drawings = new Map<Icon, IconDrawings>();
  private readonly enlarged = new Map<ArtSource, { art: Art; scale: number }>();

  /** @param iconBoxes Sizes that are known to be needed, so that they can be drawn together. */
  constructor(
    readonly tile: TileSpec,
    private readonly settings: ArtSettings,
    readonly warn: Warn,
    private readonly iconBoxes: Size[] = [],
  ) {
    this.fonts = settings.fonts ?? [];
  }

  private nameOf(source: ArtSource): string {
    if (typeof source === 'string') return source;
    return `the bytes of ${Object.entries(this.tile).find(([, value]) => value === source)?.[0] ?? 'images'}`;
  }

  private using<T>(source: ArtSource, work: (warn: Warn) => Promise<T>): Promise<T> {
    const name = this.nameOf(source);
    return about(name, () => work((message) => this.warn(`${name}: ${message}`)));
  }

  private art(source: ArtSource, warn: Warn): Promise<Art> {
    return cached(this.arts, source, () => loadArt(source, { fonts: this.fonts, warn }));
  }

  private noteScale(source: ArtSource, art: Art, scale: number): void {
    if (!art.svg && scale > (this.enlarged.get(source)?.scale ?? VISIBLE_ENLARGEMENT)) {
      this.enlarged.set(source, { art, scale });
    }
  }

  /** The icon of a tile that has one. */
  icon(): Promise<Icon> {
    const source = this.tile.icon as ArtSource;
    const { trim = this.settings.trim ?? true, removeBackground = this.settings.removeBackground ?? false } = this.tile;
    return cached(this.icons, 'given', () =>
      this.using(source, async (warn) => {
        const icon = await prepareIcon(await this.art(source, warn), trim, removeBackground, warn);
        if (this.tile.iconColor !== 'original') checkSilhouette(icon, warn);
        return icon;
      }),
    );
  }

  /** The icon for files that must be one colour even when the tile keeps its own: without a backdrop, if it can be. */
  private shape(): Promise<Icon> {
    return cached(this.icons, 'shape', async () => {
      const icon = await this.icon();
      if (!icon.hasBackdrop) return icon;
      return this.using(this.tile.icon as ArtSource, (warn) =>
        prepareIcon(icon.art, true, true, () => {}).catch((error: unknown) => {
          if (!(error instanceof ExportError)) throw error;
          warn('The lock screen and badge icons must be one colour, and are solid blocks. Make those from other art.');
          return icon;
        }),
      );
    });
  }

  /**
   * Paints the icon, fitted and centred in `box`.
   * @param color For a silhouette.
   */
  async paintIcon(canvas: Bitmap, box: Rect, color?: Color): Promise<void> {
    const source = this.tile.icon as ArtSource;
    const icon = await (color ? this.shape() : this.icon());
    const room = snapped(box);
    this.noteScale(source, icon.art, fitScale(icon, room));
    const drawings = cached(this.drawings, icon, () => new IconDrawings(icon, this.iconBoxes));
    const drawing = await this.using(source, () => drawings.fitted(room));
    paint(canvas, color ? silhouette(drawing, color) : drawing, snapped(centred(drawing, room)));
  }

  /** Paints a picture, centred and cropped to cover the canvas. */
  paintPicture(canvas: Bitmap, source: ArtSource): Promise<void> {
    return this.using(source, async (warn) => {
      const art = await this.art(source, warn);
      const scale = Math.max(canvas.width / art.width, canvas.height / art.height);
      this.noteScale(source, art, scale);
      const view = centred({ width: canvas.width / scale, height: canvas.height / scale }, whole(art));
      paint(canvas, await art.draw(view, canvas), { x: 0, y: 0 });
    });
  }

  /** Warns once of each raster that was scaled up, with the size that would serve every file drawn so far. */
  reportEnlarged(): void {
    const warnings = [...this.enlarged].map(
      ([source, { art, scale }]) =>
        `${this.nameOf(source)}: It is scaled up ${scale.toFixed(1)} times and will look soft. ` +
        `Use an SVG, or ${Math.ceil(art.width * scale)} x ${Math.ceil(art.height * scale)} pixels.`,
    );
    warnings.sort().forEach((warning) => this.warn(warning));
  }
}
