/** How a tile arranges its content. */
export type TileTemplate = 'flip' | 'iconic' | 'cycle';

/** In tile units: small 159 x 159, medium 336 x 336, wide 691 x 336, large 691 x 691. */
export type TileSize = 'small' | 'medium' | 'wide' | 'large';

export type TileFace = 'front' | 'back';

/**
 * What a tile shows. The element has a property for each field, and the exporter draws the same picture from them.
 * @typeParam Art How a picture is given: a URL on a page, a path or bytes in the exporter.
 */
export interface TileSpec<Art = string> {
  /** Default `flip`. */
  template?: TileTemplate;
  /** Default `medium`. */
  size?: TileSize;
  /** The name, bottom left, on one line. Not drawn on a small tile. */
  label?: string;
  /** Hidden at 0, and "99+" above 99. In a black circle, or large beside the icon of an iconic tile. */
  count?: number;
  /** Art for the centre, drawn as a silhouette. */
  icon?: Art;
  /** An accent name, a CSS colour, or `original` for the art's own colours. Default: the text colour. */
  iconColor?: string;
  /** The front picture, centred and cropped to cover the tile. */
  image?: Art;
  /** Replaces `image` on a small tile. */
  smallImage?: Art;
  /** Replaces `image` on a wide tile. */
  wideImage?: Art;
  /** Flip: the name on the back. Default: `label`. */
  backLabel?: string;
  /** Flip: text on the back, wrapped and cut to the lines that fit. */
  backContent?: string;
  /** Replaces `backContent` on a wide or large tile. */
  wideBackContent?: string;
  /** Flip: the back picture. */
  backImage?: Art;
  /** Replaces `backImage` on a wide tile. */
  wideBackImage?: Art;
  /** Iconic, wide or large: the first and largest of three lines. */
  wideContent1?: string;
  /** Iconic, wide or large: the second line. */
  wideContent2?: string;
  /** Iconic, wide or large: the third line. */
  wideContent3?: string;
  /** Cycle: up to nine pictures, shown in turn. */
  images?: readonly Art[];
  /** The plate: an accent name or a CSS colour. */
  plateColor?: string;
  /** Leaves the plate out, whatever `plateColor` says. */
  transparent?: boolean;
}
