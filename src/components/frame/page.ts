import { focused, outFrom } from '../../utils/elements/flat-tree';
import { keepPlace, readPlace, restorePlace, scrollKeeper } from '../../utils/elements/place';
import { withTrait } from '../../utils/elements/traits';
import { focusFirst } from '../../utils/layers/focus';
import type { Guarded } from '../../utils/layers/unsaved';
import { setBehind } from '../../utils/presence/presence';
import type { Found } from './routing';
import type { Note } from './trail';
import type { RouteContext } from './types';

/** How long a page may wait for the code of its controls, in ms. */
const LOADING_TIME = 1000;

/** One page of a frame, from its making to its end. */
export class Page {
  readonly context: RouteContext;
  /** The note of the entry that it was opened with, once that exists. */
  note?: Note;
  /** That of its route. */
  readonly pattern?: string;
  /** Under another router: draws it for the current entry. */
  draw?: () => void;

  private phase: 'new' | 'entered' | 'left' = 'new';
  private life = new AbortController();
  /** The fragment whose spot it last went to. */
  private spot?: string;
  private lastFocus?: HTMLElement;

  constructor(url: URL, found: Found | undefined, state: RouteContext['state'] = {}) {
    const container = Object.assign(document.createElement('div'), { tabIndex: -1 });
    container.dataset.phonePage = '';
    // The server's HTML has no pages, so a morph would remove it.
    container.dataset.turboPermanent = '';
    keepPlace(container, scrollKeeper(container));
    this.pattern = found?.pattern;
    this.context = { url, params: found?.params ?? {}, container, signal: this.life.signal, state };
  }

  get container(): HTMLElement {
    return this.context.container;
  }

  get isEntered(): boolean {
    return this.phase === 'entered';
  }

  get isInView(): boolean {
    return this.container.isConnected && !this.container.hasAttribute('aria-hidden');
  }

  /** It is from the moment that it is put in, a little before it has entered. */
  get isInUse(): boolean {
    return this.isInView && !this.container.inert;
  }

  /** What gets its events. */
  get root(): Guarded {
    const { container } = this;
    return container.querySelector(withTrait('page')) ?? (container.firstElementChild as HTMLElement) ?? container;
  }

  get hasTiles(): boolean {
    return this.container.querySelector(withTrait('wall')) !== null;
  }

  get title(): string | undefined {
    const { container } = this;
    const named = container.querySelector<HTMLElement>('[data-phone-title]')?.dataset.phoneTitle;
    return named || container.querySelector('h1')?.textContent?.trim();
  }

  /** What may have unsaved work, the topmost first. */
  get guarded(): Guarded[] {
    const flyouts = [...this.container.querySelectorAll<HTMLElement & { open?: boolean }>(withTrait('guarded'))];
    return [...flyouts.filter(({ open }) => open).reverse(), this.root];
  }

  /** Its place is read only while it shows: until then it has none, and afterwards it stays as it was left. */
  get saved(): Pick<Note, 'state' | 'place'> {
    return { state: this.context.state, place: this.isEntered ? readPlace(this.container) : this.note?.place };
  }

  /** Puts it in view. It comes first among the pages, so that an id or a selector finds it and not one behind. */
  putIn(frame: HTMLElement): void {
    const { container } = this;
    const isNew = !container.isConnected;
    container.inert = false;
    container.removeAttribute('aria-hidden');
    setBehind(container, false);
    if (isNew) frame.prepend(container);
    this.draw?.();
    if (isNew) restorePlace(container, this.note?.place);
  }

  /** Resolves once its controls have rendered, or that has taken too long to wait for. */
  async whenRendered(): Promise<void> {
    const deadline = performance.now() + LOADING_TIME;
    const isLoading = (): boolean => !this.root.hasAttribute('hydrated') && this.root.localName.startsWith('phone-');
    while (isLoading() && performance.now() < deadline) await new Promise((resolve) => setTimeout(resolve, 10));
  }

  /** Gives focus to what had it or asks for it, or else to the page, so that reading and Tab start at its top. */
  takeFocus(): void {
    const { container, lastFocus } = this;
    if (outFrom(focused()).includes(container)) return;
    const asking = container.querySelectorAll<HTMLElement>('[autofocus],[data-autofocus]');
    focusFirst([...(lastFocus ? [lastFocus] : asking), container], { preventScroll: true });
  }

  /** It is in place at this address, which may be a new one of its own. */
  arrive(url: URL): void {
    const { context, container } = this;
    // Made again, it goes to its place instead.
    const isNewSpot = url.hash !== (this.spot ?? (this.note?.place ? url.hash : ''));
    context.url = url;
    this.spot = url.hash;
    if (isNewSpot)
      [...container.querySelectorAll('[id]')].find(({ id }) => `#${encodeURI(id)}` === url.hash)?.scrollIntoView();
  }

  enter(back: boolean): void {
    this.phase = 'entered';
    this.tell('phoneEnter', back);
  }

  /** Takes it out of use, while it can still be seen leaving. */
  leave(back: boolean): void {
    const { container, isEntered } = this;
    // Its layers close, and give focus back to the page.
    setBehind(container, true);
    if (isEntered) this.lastFocus = outFrom(focused()).includes(container) ? focused() : undefined;
    container.inert = true;
    if (!isEntered) return;
    this.phase = 'left';
    this.tell('phoneLeave', back);
  }

  putAway(): void {
    this.container.setAttribute('aria-hidden', 'true');
  }

  end(): void {
    this.life.abort();
    this.container.remove();
    setBehind(this.container, false);
  }

  private tell(type: string, back: boolean): void {
    this.root.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail: { back } }));
  }
}
