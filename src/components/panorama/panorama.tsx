import { Component, Element, Event, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { artListeners, type ImageErrorDetail } from '../../utils/art/loading';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { declareTraits } from '../../utils/elements/traits';
import { hasLayout } from '../../utils/elements/layout';
import { text } from '../../utils/elements/text';
import { consume, isShortcut } from '../../utils/events/keys';
import { LAYER, pathOf } from '../../utils/gestures/owner';
import { followSwipes, onwardOf, type Step } from '../../utils/gestures/swipe';
import { Panes, nameOf, type Pane, type PaneChangeDetail } from '../../utils/panes/panes';
import { Camera } from './camera';
import { Scenery } from './scenery';

const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * The phone's hub: one wide canvas that wraps round, on which the title, the picture and the sections move at three rates.
 *
 * @slot - The `<phone-panorama-item>`s, as direct children.
 * @part heading - The title.
 * @part image - The layer that holds the picture. Its `opacity` is 0.5, so that text can be read on it.
 */
@Component({ tag: 'phone-panorama', styleUrl: 'panorama.css', shadow: true })
export class PhonePanorama {
  @Element() host!: HTMLPhonePanoramaElement;

  /** The title, across the top. */
  @Prop() heading?: string;

  /** The URL of a picture behind everything. Its ends are blended, so any photo wraps with no seam. */
  @Prop() image?: string;

  /** The `name` of the section at the start edge. One that no item has is kept, and applies when its item arrives. Default: the first. */
  @Prop({ mutable: true }) value?: string;

  /** The user went to another section, or the chosen one went and its neighbour took over. */
  @Event() phoneChange!: EventEmitter<PaneChangeDetail>;

  /** A section is coming into view for the first time, if only by its edge. This is the moment to fill it. */
  @Event() phoneReveal!: EventEmitter<PaneChangeDetail>;

  /** The picture did not load. */
  @Event() phoneImageError!: EventEmitter<ImageErrorDetail>;

  private panes!: Panes;
  private camera!: Camera;
  /** As wide as what peeks in of the next section. Its height tells of a change of direction. */
  private gauge!: HTMLElement;
  private sizes?: ResizeObserver;
  private measured: HTMLElement[] = [];
  private revealed = new WeakSet<Element>();
  /** While set, a move of focus does not move the view. */
  private isFocusAside = false;
  private art = artListeners((detail) => this.phoneImageError.emit(detail));

  @Watch('value')
  followValue(): void {
    // There are none until it has loaded.
    this.panes?.followValue();
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'filler', 'swiper');
  }

  componentDidLoad(): void {
    const { host } = this;
    const [picture, title] = host.shadowRoot!.querySelectorAll('.backdrop');
    const camera = (this.camera = new Camera(host, new Scenery(picture, title)));
    keepHydrated(host);
    if (hasLayout()) this.sizes = new ResizeObserver(() => this.arrange());
    this.panes = new Panes(this, (isJump) => {
      if (isJump) camera.item = undefined;
      this.arrange();
    });
    this.panes.read();
    followSwipes(host, {
      accepts: () => camera.pans,
      start: () => camera.grab(),
      move: (distance) => camera.follow(distance),
      end: (step) => this.step(step),
    });
    this.followAttention();
    host.addEventListener('keydown', this.onKey);
  }

  private arrange(): void {
    const { items, chosen } = this.panes;
    const measured = [this.host, this.gauge, ...items];
    for (const element of this.measured) if (!measured.includes(element)) this.sizes?.unobserve(element);
    for (const element of measured) if (!this.measured.includes(element)) this.sizes?.observe(element);
    this.measured = measured;
    this.camera.arrange(items, chosen, this.gauge.offsetWidth);
    this.tellOfRevealed();
  }

  /** Brings into view what takes focus or is clicked. */
  private followAttention(): void {
    const { host } = this;
    const reveal = (event: Event, place: Pick<DOMRect, 'left' | 'right'>): void => {
      const path = pathOf(event);
      const item = this.panes.items.find((each) => path.includes(each));
      if (item && !path.some((each) => each.matches(LAYER))) this.camera.reveal(item, place);
      this.tellOfMove();
    };
    // A press gives focus before it is known whether it begins a drag.
    host.addEventListener('mousedown', () => {
      this.isFocusAside = true;
      setTimeout(() => (this.isFocusAside = false));
    });
    host.addEventListener('focusin', (event) => {
      if (!this.isFocusAside) reveal(event, (event.composedPath()[0] as Element).getBoundingClientRect());
    });
    host.addEventListener('click', (event) => {
      // A click from a key or a script has no place.
      if (event.detail) reveal(event, { left: event.clientX, right: event.clientX });
    });
  }

  private step(step: Step): void {
    this.camera.release(step);
    this.tellOfMove();
  }

  private tellOfMove(): void {
    const { item } = this.camera;
    if (item && item !== this.panes.chosen) this.panes.choose(item);
    this.tellOfRevealed();
  }

  private tellOfRevealed(): void {
    // A simulated DOM has no edge for a section to be beyond.
    for (const item of hasLayout() ? this.camera.inView : this.panes.items) {
      if (this.revealed.has(item)) continue;
      this.revealed.add(item);
      // Not in the middle of a framework's update, which may be what set the value.
      queueMicrotask(() => this.phoneReveal.emit({ value: nameOf(item) }));
    }
  }

  /** Arrows move it while a section itself has focus. Anything inside keeps its keys. */
  private onKey = (event: KeyboardEvent): void => {
    const side = ARROWS[event.key];
    const isOnSection = this.panes.items.includes(event.target as Pane);
    if (!side || !isOnSection || !this.camera.pans || isShortcut(event)) return;
    consume(event);
    this.step((side * onwardOf(this.host)) as Step);
    // Going back ends on the last stop of a wide section, which its focus must not undo.
    this.isFocusAside = true;
    this.camera.item?.shadowRoot?.querySelector<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    this.isFocusAside = false;
  };

  render(): VNode[] {
    const { heading, image, art } = this;
    return [
      <div class="gauge" ref={(gauge) => (this.gauge = gauge!)} />,
      <div part="image" class="backdrop">
        {image && <img alt="" src={image} {...art} />}
        {image && <img alt="" src={image} onLoad={art.onLoad} />}
      </div>,
      <h1 part="heading" class="backdrop" hidden={!heading}>
        <span {...text(heading)} />
        <span aria-hidden="true" {...text(heading)} />
      </h1>,
      <slot />,
    ];
  }
}
