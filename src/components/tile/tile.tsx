import {
  Component,
  Element,
  Event,
  Method,
  Prop,
  State,
  forceUpdate,
  h,
  type EventEmitter,
  type VNode,
} from '@stencil/core';
import { artListeners, type ImageErrorDetail } from '../../utils/art/loading';
import { oneOf, validOr } from '../../utils/elements/attributes/valid-attribute';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { declareTraits } from '../../utils/elements/traits';
import { override } from '../../utils/elements/override';
import { text } from '../../utils/elements/text';
import { whenAborted } from '../../utils/events/lifetime';
import { fileNameOf } from '../../utils/links/download';
import { safeHref } from '../../utils/links/script-url';
import { tilt } from '../../utils/motion/tilt';
import type { TileFace, TileSize, TileSpec, TileTemplate } from '../../utils/tiles/fields';
import { TILE_SIZES, TILE_TEMPLATES, backOf, frontOf, hasBack } from '../../utils/tiles/geometry';
import { schedule, unschedule } from '../../utils/tiles/scheduler';
import { watchFocusRing, watchHover } from './attention';
import { colorOf, plainContrastOn } from './colors';
import { picturesOf } from './cycle';
import { EFFECTS, type TileEffect } from './effects';
import {
  cardView,
  iconSlot,
  iconView,
  isLabelCut,
  overlayView,
  pictureLayers,
  pictureView,
  spokenText,
} from './face-view';
import { correctTextZoom } from './text-zoom';
import { Turner } from './turner';

/** The detail of `phoneFaceChange`. */
export interface FaceChangeDetail {
  /** The face that now shows. Always `front` on a cycle tile. */
  face: TileFace;
  /** Which of a cycle tile's pictures now shows, from 0. Always 0 on a flip tile. */
  index: number;
}

/** The elements of a rendered tile that its script works with. */
interface Parts {
  /** The link or button, which stays still. */
  control: HTMLElement;
  /** What turns. */
  card: HTMLElement;
  /** What the scheduler and the text zoom watch. Far off screen the browser skips it with the card, at no cost. */
  sensor: HTMLElement;
}

/**
 * A live tile: an icon, a label and a count on a flat plate, which can flip to a back or cycle through pictures.
 *
 * @slot front - Your own content for the front. It fills the face, over the picture and under the icon, label and count.
 * @slot icon - Inline SVG, a glyph of an icon font or a `<phone-icon>`, shown when there is no `icon`. It takes the icon's size and colour.
 * @slot back - Your own content for the back of a flip tile, which gives the tile a back.
 * @part plate - The coloured card that turns.
 * @part front - The front face.
 * @part back - The back face.
 * @part image - A picture on either face.
 * @part icon - The icon.
 * @part label - The label on either face.
 * @part count - The count, in its circle or beside the icon.
 * @part content - The back's text, or an iconic tile's lines.
 */
@Component({ tag: 'phone-tile', styleUrl: 'tile.css', shadow: true })
export class PhoneTile implements TileSpec {
  @Element() host!: HTMLPhoneTileElement;

  /** `flip` turns to a back, `iconic` has a large count beside its icon, and `cycle` shows pictures in turn. */
  @Prop() template: TileTemplate = 'flip';

  /** A medium tile is `--phone-tile-size` square. Four small ones fit in it; two make a wide one, and four a large. */
  @Prop({ reflect: true }) size: TileSize = 'medium';

  /** The name, bottom left, on one line. A small tile gives it to assistive technology but does not draw it. */
  @Prop() label?: string;

  /** Hidden at 0, and "99+" above 99. In a black circle, or large beside the icon of an iconic tile. */
  @Prop() count?: number;

  /** The URL of an SVG or PNG for the centre, drawn as a silhouette. Another origin must allow CORS. */
  @Prop() icon?: string;

  /** An accent name, a CSS colour, or `original` for the icon's own colours. Default: the text colour. */
  @Prop() iconColor?: string;

  /** The URL of the front picture, centred and cropped to cover the tile. */
  @Prop() image?: string;

  /** Replaces `image` on a small tile. */
  @Prop() smallImage?: string;

  /** Replaces `image` on a wide tile. */
  @Prop() wideImage?: string;

  /** Flip: the name on the back. Default: `label`. */
  @Prop() backLabel?: string;

  /** Flip: text on the back, wrapped and cut to the lines that fit. */
  @Prop() backContent?: string;

  /** Replaces `backContent` on a wide or large tile. */
  @Prop() wideBackContent?: string;

  /** Flip: the URL of the back picture. */
  @Prop() backImage?: string;

  /** Replaces `backImage` on a wide tile. */
  @Prop() wideBackImage?: string;

  /** Iconic, wide or large: the first and largest of three lines. With any of them, icon and count sit bottom right. */
  @Prop() wideContent1?: string;

  /** Iconic, wide or large: the second line. */
  @Prop() wideContent2?: string;

  /** Iconic, wide or large: the third line. */
  @Prop() wideContent3?: string;

  /** Cycle: the URLs of up to nine pictures, each fetched when its turn comes. Default: those of its `<img>` children. */
  @Prop() images?: readonly string[];

  /** An accent name or a CSS colour for the plate. Default: the accent. */
  @Prop() plateColor?: string;

  /** Leaves the plate out, so that what lies behind shows through. Text takes the foreground colour. */
  @Prop() transparent: boolean = false;

  /** Makes the tile a link. `javascript:`, `vbscript:` and `data:` URLs are refused. */
  @Prop() href?: string;

  /** Where the link opens, as on `<a>`. */
  @Prop() target?: string;

  /** The link's relation to its target, as on `<a>`. */
  @Prop() rel?: string;

  /** Saves the link's target instead of opening it, as on `<a>`. A string names the file. */
  @Prop() download?: string | boolean;

  /** Makes a tile with no `href` a button: a tab stop that Enter and Space click. It does not submit a form. */
  @Prop() button: boolean = false;

  /** What a grid's layout knows it by. Default: its `href`, or that of the link around it, or else its `label`. */
  @Prop({ reflect: true }) name?: string;

  /** The sizes that the user may choose in a grid that is being edited, with spaces between. Default `small medium wide`. */
  @Prop() sizes?: string;

  /** Stops it turning by itself. `next()` still works. */
  @Prop() paused: boolean = false;

  /** The time from one turn to the next, in ms. Default: 5 to 10 s, chosen at random each time. */
  @Prop() interval?: number;

  /** How it turns. Default: `slide` on a cycle tile, otherwise `flip`. */
  @Prop() effect?: TileEffect;

  /** A turn has ended, and another face or picture shows. */
  @Event() phoneFaceChange!: EventEmitter<FaceChangeDetail>;

  /** An icon or picture did not load. The plate and text stay, and a cycle moves on to its next picture. */
  @Event() phoneImageError!: EventEmitter<ImageErrorDetail>;

  @State() hovered: boolean = false;
  /** Whether it shows a focus ring. */
  @State() ringed: boolean = false;

  /** Whether a label that was cut short is shown in full, as it is while the tile is hovered or ringed. */
  private unfolded = false;
  /** Present while the tile is rendered and in a page. Aborting undoes all that was attached to the parts. */
  private live?: Parts & { attached: AbortController };

  private readonly turner = new Turner({
    card: () => this.live?.card,
    redraw: () => forceUpdate(this),
    onTurned: ({ face, index }) => this.phoneFaceChange.emit({ face, index }),
    onMissing: (src) => this.phoneImageError.emit({ src }),
  });

  private readonly art = artListeners((detail) => {
    this.phoneImageError.emit(detail);
    this.turner.skip(detail.src);
  });

  /** Turns to the other face or the next picture, after any turn under way. Resolves when the turn ends. */
  @Method()
  async next(): Promise<void> {
    await this.turner.next();
  }

  componentWillLoad(): void {
    const { host } = this;
    declareTraits(host, 'item');
    // The children are read on render.
    new MutationObserver(() => forceUpdate(this)).observe(host, {
      childList: true,
      subtree: true,
      attributeFilter: ['src', 'slot'],
    });
    // With `delegatesFocus`, a tile that is not a link could not take a `tabindex` of its own.
    override(host, 'focus', (options) => HTMLElement.prototype.focus.call(this.actor(), options));
    override(host, 'click', () => HTMLElement.prototype.click.call(this.actor()));
  }

  componentWillRender(): void {
    const { host, effect } = this;
    this.unfolded = (this.hovered || this.ringed) && (this.unfolded || isLabelCut(host.shadowRoot!));
    this.turner.offer({
      hasBack: hasBack(this, this.hasSlotted('back')),
      pictures: this.size === 'small' ? [] : this.pictures(),
      effect: validOr(host, 'effect', effect, EFFECTS.includes(effect as TileEffect), EFFECTS.join(', '), undefined),
    });
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
  }

  connectedCallback(): void {
    this.attach();
  }

  componentDidRender(): void {
    this.attach();
  }

  disconnectedCallback(): void {
    this.detach();
  }

  private attach(): void {
    const { host } = this;
    const [control, surface, card, sensor] = host.shadowRoot!.querySelectorAll<HTMLElement>(
      '.control,.tilt,[part=plate],.sensor',
    );
    if (!control || !host.isConnected) return;
    if (control !== this.live?.control) {
      this.detach();
      const attached = new AbortController();
      const { signal } = attached;
      this.live = { control, card, sensor, attached };
      watchHover(signal, host, (hovered) => (this.hovered = hovered));
      watchFocusRing(signal, host, (ringed) => (this.ringed = ringed));
      correctTextZoom(signal, sensor);
      whenAborted(signal, tilt(control, surface));
      whenAborted(signal, () => unschedule(sensor));
    }
    this.keepSchedule();
  }

  private detach(): void {
    this.live?.attached.abort();
    this.live = undefined;
    this.hovered = false;
    this.ringed = false;
    this.turner.finish();
  }

  /** It is on the schedule while it has something to turn to and no reason to rest. */
  private keepSchedule(): void {
    if (!this.live) return;
    const { host, turner } = this;
    const { card, sensor } = this.live;
    const interval = validOr(host, 'interval', this.interval, Number(this.interval) > 0, 'a time in ms', undefined);
    const rests = this.paused || this.hovered || this.ringed;
    if (rests || !turner.canTurn) return unschedule(sensor);
    schedule(sensor, {
      host,
      interval,
      turn: () => turner.nextIfIdle(),
      wake: (awake) => card.toggleAttribute('awake', awake),
    });
  }

  /** The element that takes focus and clicks for the tile. */
  private actor(): HTMLElement {
    const control = this.live?.control;
    return control?.matches('[href],button') ? control : this.host;
  }

  private hasSlotted(name: string): boolean {
    return this.host.querySelector(`:scope>[slot=${name}]`) !== null;
  }

  private pictures(): readonly string[] {
    return this.template === 'cycle' ? picturesOf(this.host, this.images) : [];
  }

  /** @param content What the face holds, from its picture up. */
  private faceView(name: TileFace, ...content: unknown[]): VNode {
    const away = name !== this.turner.position.face;
    // Focus never lands out of sight.
    return (
      <div part={name} class={{ face: true, away }} onFocusin={away ? () => this.next() : undefined}>
        {content}
      </div>
    );
  }

  private linkAttributes(): object {
    const { target, rel } = this;
    return { href: safeHref(this.host, this.href), target, rel, download: fileNameOf(this.download), draggable: false };
  }

  render(): VNode {
    const { host, art, turner, transparent } = this;
    const template = oneOf(host, 'template', this.template, TILE_TEMPLATES);
    const size = oneOf(host, 'size', this.size, TILE_SIZES);
    validOr(host, 'count', this.count, Number(this.count) >= 0, 'a number, 0 or more', 0);
    const plateColor = transparent ? undefined : colorOf(host, 'plate-color', this.plateColor);
    const original = this.iconColor === 'original';
    const iconColor = original ? undefined : colorOf(host, 'icon-color', this.iconColor);

    const front = frontOf(this, this.pictures()[turner.position.index] ?? '');
    const back = template === 'flip' ? backOf(this) : undefined;
    const flips = turner.canTurn && !turner.cycles;
    const slottedIcon = this.hasSlotted('icon') ? iconSlot(iconColor) : undefined;
    const icon = front.icon ? iconView(front.icon, original, iconColor, art) : slottedIcon;
    const frontFace = this.faceView(
      'front',
      pictureLayers(front.picture, turner.position, art),
      <slot name="front" />,
      overlayView(front, icon),
    );
    const backFace =
      back &&
      this.faceView(
        'back',
        <div class="layer">{flips && pictureView(back.picture, art)}</div>,
        flips && <slot key="slot" name="back" />,
        overlayView(back),
      );
    const isButton = this.button && this.href == null;
    const Control = isButton ? 'button' : 'a';

    return (
      <Control
        class={{
          control: true,
          [size]: true,
          clear: transparent,
          plated: plateColor !== undefined,
          pans: turner.cycles,
          ringed: this.ringed,
          unfolded: this.unfolded,
        }}
        style={{ '--_color': plateColor ?? '', '--_plain-contrast': plainContrastOn(plateColor) ?? '' }}
        {...(isButton ? {} : this.linkAttributes())}
      >
        <div class="spoken" {...text(spokenText(front, back))} />
        {cardView(frontFace, backFace)}
      </Control>
    );
  }
}
