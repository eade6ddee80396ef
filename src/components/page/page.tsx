import { Component, Element, Event, Method, Prop, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { keepPlace, readPlace, restorePlace, scrollKeeper, type PagePlace } from '../../utils/elements/place';
import { TRAITS_ATTRIBUTE, declareEarly, declareTraits } from '../../utils/elements/traits';
import { text } from '../../utils/elements/text';
import { guardDocument, wording, type BeforeLeaveDetail, type ScreenStrings } from '../../utils/layers/unsaved';
import { whilePresent } from '../../utils/presence/presence';
import { FILLERS } from './page.values';
import type { PageTurnDetail } from './types';

/**
 * A whole screen: the app's name, a large heading, content that scrolls, and a place for the app bar. It fills its
 * container, or the viewport if that has no height.
 *
 * @slot - The content. A pivot, a panorama or a child with `data-phone-fill` takes all the room that is left.
 * @slot bar - A `<phone-app-bar>`, or anything else that stays below the content.
 * @part header - The box of the app name and the heading.
 * @part app-name - The app's name.
 * @part back - The back button, which a frame turns on.
 * @part heading - The heading.
 * @part content - The area that scrolls.
 */
@Component({ tag: 'phone-page', styleUrls: ['../../utils/elements/back-button.css', 'page.css'], shadow: true })
export class PhonePage {
  @Element() host!: HTMLPhonePageElement;

  /** The small line at the top, drawn in upper case. With no `heading`, it is the page's `<h1>`. */
  @Prop() appName?: string;

  /** The page's `<h1>`, drawn large and in lower case. */
  @Prop() heading?: string;

  /** The document's title while a frame shows it. Default: the heading and the app's name. */
  @Prop() pageTitle?: string;

  /** While set, every way out of it in a frame asks whether to discard the work, and a reload gets the browser's question. */
  @Prop() unsaved: boolean = false;

  /** Replaces the words of that question (`question`, `discard` and `keep`), and the name of the `back` button. */
  @Prop() strings?: Partial<ScreenStrings>;

  /** A frame has brought it into view, for the first time or again. */
  @Event({ cancelable: false }) phoneEnter!: EventEmitter<PageTurnDetail>;

  /** A frame is about to leave it. Call `detail.waitUntil` to ask a question of your own. It does not bubble. */
  @Event({ bubbles: false, cancelable: false }) phoneBeforeLeave!: EventEmitter<BeforeLeaveDetail>;

  /** A frame has left it. */
  @Event({ cancelable: false }) phoneLeave!: EventEmitter<PageTurnDetail>;

  /** Lasts while it has unsaved work. */
  private guard?: AbortController;
  private content?: HTMLElement;
  private contentSlot?: HTMLSlotElement;
  private sizes?: ResizeObserver;
  /** Hears of a child that says it is a filler only once it has loaded. */
  private readonly lateTraits = new MutationObserver(() => this.chooseLayout());
  private awaitingScroller: ((scroller: HTMLElement) => void)[] = [];
  /** Holds the children until the first render, as frameworks focus a field the moment that it is inserted. */
  private earlySlot?: HTMLSlotElement;

  /** The element that scrolls the content, for reading, restoring or following its place. */
  @Method()
  async getScroller(): Promise<HTMLElement> {
    return this.content ?? new Promise((resolve) => this.awaitingScroller.push(resolve));
  }

  /** Where the user is in it, as plain JSON for `setPlace`: each scroll, a pivot's or panorama's section, a list's top item. */
  @Method()
  async getPlace(): Promise<PagePlace> {
    await this.getScroller();
    return readPlace(this.host);
  }

  /** Goes back to a place. It waits up to 5 s for content that is not there yet, or until the user moves. */
  @Method()
  async setPlace(place: PagePlace | null | undefined): Promise<void> {
    await this.getScroller();
    restorePlace(this.host, place);
  }

  connectedCallback(): void {
    this.followUnsaved();
    if (this.content) this.watchOverflow();
    else this.earlySlot ??= this.host.shadowRoot!.appendChild(document.createElement('slot'));
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'page', 'screen');
  }

  componentDidLoad(): void {
    const { host } = this;
    keepHydrated(host);
    keepPlace(host, scrollKeeper(this.content!));
    this.earlySlot?.remove();
    this.chooseLayout();
    this.watchOverflow();
    for (const resolve of this.awaitingScroller.splice(0)) resolve(this.content!);
    // The browser looks for `autofocus` once, which may have been while the page's code was on its way.
    if (document.activeElement === document.body) host.querySelector<HTMLElement>('[autofocus]')?.focus();
  }

  disconnectedCallback(): void {
    this.sizes?.disconnect();
    this.followUnsaved();
  }

  componentWillRender(): void {
    const { host, pageTitle, heading, appName } = this;
    this.followUnsaved();
    if (host.closest('[data-phone-page]'))
      host.dataset.phoneTitle = pageTitle ?? [heading, appName].filter(Boolean).join(' - ');
  }

  /** Only while there is work to lose, as a `beforeunload` listener keeps a page out of some browsers' caches. */
  private followUnsaved(): void {
    const { host } = this;
    this.guard?.abort();
    if (!this.unsaved || !host.isConnected) return;
    this.guard = new AbortController();
    whilePresent(this.guard.signal, host, (spell) => guardDocument(spell, host));
  }

  private readonly chooseLayout = (): void => {
    const children = this.contentSlot?.assignedElements({ flatten: true }) ?? [];
    this.lateTraits.disconnect();
    for (const child of children) {
      declareEarly(child);
      this.lateTraits.observe(child, { attributes: true, attributeFilter: [TRAITS_ATTRIBUTE] });
    }
    const hasFiller = children.some((child) => child.matches(FILLERS));
    this.content?.toggleAttribute('filled', hasFiller);
  };

  /** Content that scrolls is a tab stop, so that keys can scroll it. Safari does not see to that itself. */
  private watchOverflow(): void {
    const { content, contentSlot } = this;
    if (!content || !contentSlot || !globalThis.ResizeObserver) return;
    this.sizes ??= new ResizeObserver(() => {
      if (content.scrollHeight > content.clientHeight) content.tabIndex = 0;
      else content.removeAttribute('tabindex');
    });
    this.sizes.observe(content);
    this.sizes.observe(contentSlot);
  }

  render(): VNode {
    const { appName, heading } = this;
    const Name = heading ? 'p' : 'h1';
    const back = <button key="back" part="back" data-phone-back aria-label={wording(this.host, 'back')} />;
    return (
      <div class="frame">
        <div part="header">
          {heading ? undefined : back}
          {appName ? <Name key="name" part="app-name" dir="auto" data-phone-feather {...text(appName)} /> : undefined}
          {heading ? back : undefined}
          {heading ? <h1 key="heading" part="heading" dir="auto" data-phone-feather {...text(heading)} /> : undefined}
        </div>
        <div part="content" role="group" aria-label={heading || appName} ref={(content) => (this.content = content)}>
          <slot ref={(slot) => (this.contentSlot = slot as HTMLSlotElement)} onSlotchange={this.chooseLayout} />
        </div>
        <slot name="bar" />
      </div>
    );
  }
}
