import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { elementAt, outFrom } from '../../utils/elements/flat-tree';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { declareTraits } from '../../utils/elements/traits';
import { consume, isShortcut } from '../../utils/events/keys';
import { followHolds } from '../../utils/gestures/hold';
import { pathOf } from '../../utils/gestures/owner';
import { vocabulary } from '../../utils/language/words';
import { LayerController } from '../../utils/layers/controller';
import type { HideDetail } from '../../utils/layers/types';
import { openMenu, type MenuParts, type Opening } from './open-menu';
import type { Point } from './placement';
import { ROW, onMenuKey } from './rows';
import { targetOn } from './targets';
import type { ContextMenuShowDetail } from './types';

const wording = vocabulary('contextMenu', { actions: 'actions' });

/**
 * A menu for whatever it wraps, which opens on a hold, a right click, Shift+F10 or the Menu key. One serves a whole list.
 *
 * @slot - What the menu is for.
 * @slot menu - Plain `<button>`s and links, a row each, and `<hr>`s between them.
 * @part menu - The surface that holds the rows.
 */
@Component({ tag: 'phone-context-menu', styleUrl: 'context-menu.css', shadow: true })
export class PhoneContextMenu {
  @Element() host!: HTMLPhoneContextMenuElement;

  /** The accessible name of the menu. */
  @Prop() label: string = 'actions';

  /** A CSS selector for the items that have the menu. Default: rows, tiles and whatever has `data-value`, or else anything. */
  @Prop() selector?: string;

  /** Leaves holds and right clicks to the browser, and to the controls inside. */
  @Prop({ reflect: true }) disabled: boolean = false;

  /** Whether it shows. Setting it opens the menu for all that it wraps. */
  @Prop({ mutable: true, reflect: true }) open: boolean = false;

  /** It is opening for an item, other than by setting `open`. Change the rows to suit, or cancel the event for no menu. */
  @Event() phoneShow!: EventEmitter<ContextMenuShowDetail>;

  /** The user asks to close it. Cancel the event to keep it open. It does not bubble. */
  @Event({ bubbles: false }) phoneBeforeHide!: EventEmitter<HideDetail>;

  /** It has closed, other than by setting `open`. This comes after the click on a row. */
  @Event() phoneHide!: EventEmitter<HideDetail>;

  private parts?: MenuParts;
  /** What it is about to open for, unless `open` was set. */
  private opening?: Opening;
  private layer: LayerController = new LayerController(this, {
    isReady: () => this.parts !== undefined,
    isDisabled: () => this.disabled,
    present: (signal) => openMenu(signal, this.parts!, this.opening ?? { target: this.host }, this.layer.close),
  });
  private markLoaded?: () => void;
  private loaded = new Promise<void>((resolve) => (this.markLoaded = resolve));

  /** Opens it for the item that an element is in, as from a button in each row. Default: for all that it wraps. */
  @Method()
  async show(element?: Element): Promise<void> {
    await this.loaded;
    const target = element && (targetOn(this.host, this.pathFrom(element)) ?? element);
    await this.hide();
    this.openFor({ target: target ?? this.host });
  }

  /** Closes it, without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(): Promise<void> {
    await this.layer.hide();
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'wrapper', 'holder');
  }

  componentDidLoad(): void {
    const { host } = this;
    const [layer, veil, room, menu] = host.shadowRoot!.querySelectorAll('div');
    this.parts = { layer, veil, room, menu };
    keepHydrated(host);
    this.markLoaded?.();
    this.layer.follow();
    followHolds(host, {
      accepts: ({ path }) => targetOn(host, path) !== undefined,
      held: ({ path, pointer }) => this.openOn(path, pointOf(pointer), true),
    });
    host.addEventListener('contextmenu', (event) => {
      if (!event.defaultPrevented && this.openOn(pathOf(event), pointOf(event))) event.preventDefault();
    });
    // On the host, since happy-dom sends no event through a slot.
    host.addEventListener('click', this.onRowClick, true);
    // A Mac makes no `contextmenu` of these keys.
    host.addEventListener('keydown', (event) => {
      if (isMenuKey(event) && !event.defaultPrevented && this.openOn(pathOf(event))) consume(event);
    });
  }

  connectedCallback(): void {
    this.layer.follow();
  }

  disconnectedCallback(): void {
    this.layer.disconnect();
  }

  @Watch('open')
  @Watch('disabled')
  followOpen(): void {
    this.layer.follow();
  }

  /** From an element out to the host, without it. Empty for one that is elsewhere. */
  private pathFrom(element: Element | null): Element[] {
    const path = outFrom(element);
    return path.slice(0, Math.max(0, path.indexOf(this.host)));
  }

  private openOn(path: Element[], press?: Point, isHold?: boolean): boolean {
    const target = targetOn(this.host, path);
    return target !== undefined && this.openFor({ target, press, isHold });
  }

  /** Returns whether it opened. */
  private openFor(opening: Opening): boolean {
    const { host } = this;
    const { target } = opening;
    if (this.open || this.disabled || !host.isConnected) return false;
    // Unlike the other layers it tells beforehand, so that the page can change the rows or refuse.
    const { defaultPrevented } = this.phoneShow.emit({ target, value: target.getAttribute('data-value') ?? undefined });
    if (defaultPrevented || !host.isConnected) return false;
    this.opening = opening;
    this.open = true;
    this.opening = undefined;
    return true;
  }

  private readonly onRowClick = (event: MouseEvent): void => {
    const path = pathOf(event);
    if (!path.some((element) => element.parentNode === this.host && element.slot === 'menu')) return;
    const row = path.find((element) => element.matches(ROW));
    if (row?.matches('[aria-disabled=true]')) consume(event);
    else if (row) this.layer.close('choice', { click: 'after' });
  };

  private readonly onOutsideClick = (event: MouseEvent): void => {
    if (event.target !== event.currentTarget) return;
    consume(event);
    this.layer.close('outside');
  };

  /** A right click outside the menu moves it to the item there. */
  private readonly onRightClick = async (event: MouseEvent): Promise<void> => {
    consume(event);
    if (event.target !== event.currentTarget) return;
    const press = pointOf(event);
    this.layer.close('outside');
    if (this.open) return;
    const path = this.pathFrom(elementAt(press.x, press.y));
    // The page hears of the closing first.
    await this.hide();
    this.openOn(path, press);
  };

  render(): VNode[] {
    return [
      <slot />,
      <div
        popover="manual"
        onClick={this.onOutsideClick}
        onContextMenu={this.onRightClick}
        // Focus stays in the menu, and is given back from there.
        onMouseDown={(event) => event.preventDefault()}
      >
        <div class="veil" />
        <div class="room">
          <div
            part="menu"
            role="menu"
            tabindex="-1"
            aria-label={wording(this.host, 'actions', this.label)}
            onKeyDown={(event) =>
              onMenuKey(event.currentTarget as HTMLElement, event, () => this.layer.close('outside'))
            }
          >
            <slot name="menu" />
          </div>
        </div>
      </div>,
    ];
  }
}

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

const isMenuKey = (event: KeyboardEvent): boolean =>
  !isShortcut(event) && (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey));
