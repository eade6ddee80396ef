import { oneOf } from '../../utils/elements/attributes/valid-attribute';
import { listen, whenAborted } from '../../utils/events/lifetime';
import { HistoryRouter } from '../../utils/history/history-router';
import type { Router } from '../../utils/history/router';
import { closeLayersAround } from '../../utils/layers/stack';
import { followLinks, isToSpot } from '../../utils/links/presses';
import { EFFECT_NAMES } from '../../utils/motion/transition/effects';
import { readSession, writeSession } from '../../utils/storage/session';
import { Addresses, pathOf } from './addresses';
import type { Ask } from './guards';
import { Navigator, type Request } from './navigator';
import { Page } from './page';
import { findRoute, runRoute, type OtherRouter } from './routing';
import { Stage } from './stage';
import { Trail, type Note, type NoteStorage } from './trail';
import type { NavigateDetail, NavigateOptions, RouteErrorDetail } from './types';

/** What an app asks of its element. */
export interface AppOwner {
  host: HTMLPhoneFrameElement;
  router?: OtherRouter;
  keep(): number;
  ask: Ask;
  setSlow(isSlow: boolean): void;
  announce(title: string): void;
  navigated(detail: NavigateDetail): void;
  failed(detail: RouteErrorDetail): void;
}

/** A route that takes longer than this many ms gets the progress bar. */
const SLOW = 150;

/** The second half of a double tap comes within this many ms of the first. */
const DOUBLE_TAP = 500;

const NOTES: NoteStorage = {
  read: (key) => readSession(`phone-frame:${key}`),
  write(key, note) {
    if (writeSession(`phone-frame:${key}`, note) || !note?.state) return;
    // The rest of the note holds the back stack together.
    if (!writeSession(`phone-frame:${key}`, { ...note, state: undefined })) return;
    console.warn(`<phone-frame>: the state of "${note.address}" will not outlast a reload. Keep it small, plain JSON.`);
  },
};

/** Until a frame has started, the first entry of a document that was not reloaded or returned to is a new one. */
let hasStarted = false;

function isNewVisit(): boolean {
  const [load] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  return !hasStarted && load?.type === 'navigate';
}

/** An installed app has no browser around it. Android's has the system's Back. */
function lacksSystemBack(): boolean {
  const isInstalled = globalThis.matchMedia?.(
    '(display-mode:standalone),(display-mode:window-controls-overlay)',
  ).matches;
  return (isInstalled || Reflect.get(navigator, 'standalone') === true) && !navigator.userAgent.includes('Android');
}

/** A running frame: it joins the navigator to routes, links, the back button and the document's title. */
export class App {
  private life = new AbortController();
  private addresses: Addresses;
  private router: Router;
  private trail: Trail;
  private stage: Stage;
  private navigator: Navigator;
  private firstTitle = document.title;
  private announced?: Page;
  /** The pattern of the route that ran last, once one has been looked for. */
  private tried?: { pattern?: string };
  /** When a link or the back button last led to another page. */
  private pressedAt = -Infinity;

  constructor(private owner: AppOwner) {
    const { host, ask } = owner;
    const { signal } = this.life;
    this.addresses = new Addresses(host.base ?? '', host.hash, () => location.href);
    const router = (this.router = owner.router ?? new HistoryRouter(this.addresses));
    const trail = (this.trail = new Trail(NOTES, router.current(), isNewVisit()));
    const stage = (this.stage = new Stage(host, owner.keep));
    hasStarted = true;
    // A copy of the document, as Turbo makes for Back, has lifeless copies of the pages.
    for (const copy of host.querySelectorAll(':scope>[data-phone-page]')) copy.remove();
    const { load, arrived } = this;
    this.navigator = new Navigator(
      { router, trail, stage, ask, load, arrived, opening: (page) => this.dress(page) },
      signal,
    );

    followLinks(signal, (link, event) => this.followLink(link, event));
    listen(signal, host, 'click', (event: MouseEvent) => {
      const isOnBackButton = (event.composedPath()[0] as Element).matches?.('[data-phone-back]');
      if (isOnBackButton && !this.isSecondTap(event)) this.back('/');
    });
    // A phone may end a hidden tab with no `pagehide`.
    for (const type of ['pagehide', 'visibilitychange']) listen(signal, window, type, () => this.navigator.save());
    const titles = new MutationObserver(() => this.followTitle());
    titles.observe(host, { subtree: true, attributes: true, attributeFilter: ['data-phone-title'] });
    whenAborted(signal, () => titles.disconnect());

    // A page's templates may be there before its script has set the routes.
    const awaitsRoutes = !host.routes && !this.has(trail.here.address) && document.readyState !== 'complete';
    if (awaitsRoutes) listen(signal, window, 'load', () => this.followRoutes());
    else this.navigator.follow();
  }

  stop(): void {
    this.navigator.save();
    this.life.abort();
    this.stage.clear();
  }

  navigate(href: string, { replace, effect }: NavigateOptions = {}, more?: Request): Promise<boolean> {
    const address = this.addresses.resolve(String(href), this.trail.here.address);
    if (address === undefined) {
      throw new TypeError(`<phone-frame>: "${href}" is not an address of this app. Use a link, or location.assign().`);
    }
    const checkedEffect = effect && oneOf(this.owner.host, 'effect', effect, EFFECT_NAMES);
    return this.navigator.navigate(address, { replace, effect: checkedEffect, ...more });
  }

  async back(fallback?: string): Promise<boolean> {
    const isInPlace = await this.navigator.back();
    if (isInPlace !== undefined) return isInPlace;
    if (fallback != null) return this.navigate(fallback, { replace: true }, { back: true });
    this.navigator.leaveApp();
    return false;
  }

  backStack(): string[] {
    return this.navigator.backStack.map(({ address }) => address).reverse();
  }

  removeBehind(count: number): void {
    this.navigator.remove(this.navigator.backStack.slice(0, count));
    this.dress();
  }

  /** For new `routes`. A page stays unless another pattern now has its address. */
  followRoutes(): void {
    const { current } = this.stage;
    const pattern = findRoute(this.owner.host, this.trail.here.address)?.pattern;
    const isUntried = !this.tried || this.tried.pattern !== pattern;
    if (!current && isUntried) this.navigator.follow();
    else if (current && !this.owner.router && pattern !== undefined && pattern !== current.pattern)
      this.navigator.reload();
  }

  /** Gives a page its back button, if it should have one. */
  dress(page: Page | undefined = this.stage.current): void {
    const { host } = this.owner;
    const mode = oneOf(host, 'back-button', host.backButton, ['auto', 'always', 'never']);
    const isWanted = mode === 'always' || (mode === 'auto' && lacksSystemBack());
    const leadsSomewhere = this.navigator.backStack.length > 0 || pathOf(this.trail.here.address) !== '/';
    if (page) page.container.dataset.phonePage = isWanted && leadsSomewhere ? 'back' : '';
  }

  private has(address: string): boolean {
    const { router, host } = this.owner;
    return router ? router.has(address) : findRoute(host, address) !== undefined;
  }

  /** Whether a click is the rest of the one that opened this page, and so on something that the user has not seen. */
  private isSecondTap({ detail, timeStamp }: MouseEvent): boolean {
    if (detail > 1 && timeStamp - this.pressedAt < DOUBLE_TAP) return true;
    this.pressedAt = timeStamp;
    return false;
  }

  private followLink(link: HTMLAnchorElement, event: MouseEvent): boolean {
    const { host } = this.owner;
    const isSpot = isToSpot(link);
    // In the fragment, the browser would take a spot for a route.
    if (isSpot && !host.hash) return false;
    const address = isSpot
      ? this.addresses.resolve(link.hash || '#', this.trail.here.address)
      : this.addresses.addressOf(new URL(link.href));
    if (address === undefined || !this.has(address)) return false;
    if (this.isSecondTap(event)) return true;
    this.navigator.navigate(address, { pressed: link }).then((isInPlace) => {
      if (isInPlace && !isSpot) closeLayersAround(link);
    });
    return true;
  }

  private readonly load = async (
    address: string,
    state: Note['state'],
    signal: AbortSignal,
  ): Promise<Page | undefined> => {
    const { owner } = this;
    const url = this.addresses.urlOf(address);
    const found = owner.router ? undefined : findRoute(owner.host, address);
    const page = new Page(url, found, state);
    this.tried = { pattern: found?.pattern };
    if (owner.router) {
      page.draw = () => owner.router?.draw(page.context, this.router.current());
      return page;
    }
    const wait = new AbortController();
    const slow = setTimeout(() => owner.setSlow(true), SLOW);
    const isCancelled = new Promise((cancel) => listen(wait.signal, signal, 'abort', cancel));
    try {
      if (!signal.aborted) await Promise.race([isCancelled, runRoute(found, page.context)]);
      if (!signal.aborted) return page;
    } catch (error) {
      if (!signal.aborted) owner.failed({ url, error });
    } finally {
      wait.abort();
      clearTimeout(slow);
      owner.setSlow(false);
    }
    page.end();
    return undefined;
  };

  private readonly arrived = (page: Page, address: string, back: boolean): void => {
    const url = this.addresses.urlOf(address);
    page.arrive(url);
    this.dress(page);
    this.followTitle();
    // A screen reader reads the first page as it does any document.
    if (this.announced && this.announced !== page) this.owner.announce(document.title);
    this.announced = page;
    this.owner.navigated({ url, back });
  };

  private followTitle(): void {
    const page = this.stage.current;
    if (page?.isEntered) document.title = page.title || this.firstTitle;
  }
}
