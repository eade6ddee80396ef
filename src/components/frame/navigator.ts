import { settleMove, wasAnimatedByBrowser } from '../../utils/history/back';
import { undoMove } from '../../utils/history/departures';
import { entryCount } from '../../utils/history/history-router';
import type { Router } from '../../utils/history/router';
import type { Verdict } from '../../utils/layers/unsaved';
import { pathOf, withoutFragment } from './addresses';
import { askInTurn, type Ask } from './guards';
import type { Page } from './page';
import type { Stage, Turn } from './stage';
import type { Note, Trail } from './trail';
import { changeEntry, travel, withoutSpare } from './travel';

/** What a navigator asks of its frame. */
export interface NavigatorOwner {
  router: Router;
  trail: Trail;
  stage: Stage;
  /** Makes the page of an address. Resolves to nothing if that fails, or the signal aborts first. */
  load(address: string, state: Note['state'], signal: AbortSignal): Promise<Page | undefined>;
  ask: Ask;
  /** The page is about to turn in. */
  opening(page: Page): void;
  /** The page is in place, or has a new address. */
  arrived(page: Page, address: string, back: boolean): void;
}

export interface Request extends Partial<Turn> {
  replace?: boolean;
}

/** What is known about a move before it is seen in history. */
interface Intent extends Partial<Turn> {
  /** Present once the page that shows has had its say. */
  verdict?: Verdict;
  page?: Page;
}

/** A page that is being made. A later move cancels it. */
interface Loading {
  life: AbortController;
  /** For one that the app asked for, whose entry is made once it is ready. */
  request?: Request & { address: string; done: Promise<boolean> };
}

/**
 * Shows the page of whichever entry history is on. It moves through history only when the app asks, to pass over a
 * removed entry, and to return to the page that shows when that cannot or may not be left.
 */
export class Navigator {
  /** The entry whose page shows, and its address as the app was last told. */
  private shown?: { note: Note; address: string };
  /** These three last while it moves through history itself, waits for the user's answer, and waits for a route. */
  private steering?: Promise<unknown>;
  private question?: Promise<Verdict>;
  private loading?: Loading;
  /** Whether the next entry to be seen is reached from before the app's first. */
  private isOutside = true;

  constructor(
    private owner: NavigatorOwner,
    private signal: AbortSignal,
  ) {
    const { router, trail } = owner;
    router.watch(signal, () => {
      trail.arrive(router.current());
      if (this.steering) return;
      if (this.question) this.returnToPage();
      else this.follow();
    });
    signal.addEventListener('abort', () => this.loading?.life.abort());
  }

  /** The pages behind, the nearest first. Browsers forget the oldest entries. */
  get backStack(): Note[] {
    const { trail, router } = this.owner;
    const length = router.isInMemory ? Infinity : entryCount();
    return trail.backStack(trail.here).filter(({ index }) => trail.here.index - index < length);
  }

  /** Resolves to whether the page of the address is in place. */
  navigate(address: string, request: Request): Promise<boolean> {
    const { router, trail } = this.owner;
    const { here } = trail;
    const pending = this.loading?.request;
    const isAtRest = this.shown?.note === here && !this.steering;
    if (isAtRest && request.replace && pathOf(address) === pathOf(here.address)) {
      return address === here.address ? Promise.resolve(true) : changeEntry(router, () => router.replace(address));
    }
    if (pending?.address === address) return pending.done;
    if (this.question) return Promise.resolve(false);
    // A route that redirects means its own entry, which does not exist yet.
    const replace = request.replace && (pending ? pending.replace : true);
    const loading = this.beginLoading();
    // In a microtask, as the route may itself navigate.
    const done = Promise.resolve().then(() => this.leaveFor(address, { ...request, replace }, loading.life.signal));
    loading.request = { ...request, replace, address, done };
    return done.finally(() => this.endLoading(loading));
  }

  /** Goes to the nearest page behind. Resolves to nothing if there is none. */
  async back(): Promise<boolean | undefined> {
    while (this.steering) await this.steering;
    if (!this.backStack.length) return undefined;
    if (this.question) return false;
    this.cancelLoading();
    const question = this.ask();
    const verdict = question ? await question : 'leave';
    if (verdict === 'stay') return false;
    const [nearest] = this.backStack;
    if (nearest) await this.travelTo(nearest);
    return this.follow({ verdict });
  }

  /** Goes back to whatever the tab had before the app, if anything. */
  leaveApp(): Promise<void> {
    const { trail, router } = this.owner;
    const first = trail.beyond(trail.here, 'before').at(-1) ?? trail.here;
    this.isOutside = true;
    return withoutSpare(() => router.go(first.index - trail.here.index - 1));
  }

  remove(notes: Note[]): void {
    const { trail, stage } = this.owner;
    for (const note of notes) {
      stage.drop((page) => page.note === trail.ownerOf(note));
      trail.remove(note);
    }
  }

  /** Stores what the current page would need to be made again. */
  save(): void {
    const { stage, trail } = this.owner;
    if (stage.current?.note) trail.save(stage.current.note, stage.current.saved);
  }

  /** Makes the current page again, as its route has changed. */
  reload(): void {
    const { stage } = this.owner;
    this.save();
    stage.drop((page) => page === stage.current);
    this.follow({ effect: 'none', verdict: 'leave' });
  }

  /** Brings the screen into step with history. Resolves to whether a page of its entry is then in place. */
  async follow(intent: Intent = {}): Promise<boolean> {
    const { trail, stage } = this.owner;
    const { here } = trail;
    if (this.signal.aborted) return false;
    if (here.removed) return this.passOver(intent);
    this.isOutside = false;
    const page = stage.pageOf(trail.ownerOf(here));
    if (page && page === stage.current) {
      // History is back on the page that shows, so the one that it had moved to is no longer wanted.
      if (!this.loading?.request) this.cancelLoading();
      this.stayOn(page);
      return true;
    }
    const question = intent.verdict ? undefined : this.ask();
    return question ? this.holdUntil(question) : this.open(intent);
  }

  private cancelLoading(): void {
    this.loading?.life.abort();
    this.loading = undefined;
  }

  private beginLoading(): Loading {
    this.cancelLoading();
    return (this.loading = { life: new AbortController() });
  }

  private endLoading(loading: Loading): void {
    if (this.loading === loading) this.loading = undefined;
  }

  private ask(): Promise<Verdict> | undefined {
    const page = this.owner.stage.current;
    const question = page?.isInUse ? askInTurn(page.guarded, this.owner.ask) : undefined;
    return (this.question = question?.finally(() => (this.question = undefined)));
  }

  /** Changes history without following it, after any such change that is under way. */
  private async steer(move: () => Promise<unknown>): Promise<void> {
    const steering = (this.steering ?? Promise.resolve()).then(move).catch(console.error);
    this.steering = steering;
    await steering;
    if (this.steering === steering) this.steering = undefined;
  }

  private travelTo({ index }: Note): Promise<void> {
    return this.steer(() => travel(this.owner.router, index));
  }

  private write(how: 'push' | 'replace', address: string, signal: AbortSignal = this.signal): Promise<void> {
    const { router } = this.owner;
    return this.steer(() => withoutSpare(() => signal.aborted || changeEntry(router, () => router[how](address))));
  }

  /** Puts history back on the page that shows. */
  private async returnToPage(): Promise<void> {
    const { shown } = this;
    const { trail, stage } = this.owner;
    if (!shown || shown.note === trail.here) return;
    if (shown.note.index !== trail.here.index) return undoMove(() => this.travelTo(shown.note));
    await this.write('replace', shown.address);
    shown.note = trail.here;
    if (!stage.current) return;
    stage.current.note = trail.here;
    stage.current.draw?.();
  }

  /** Asks, makes the page, and only then its entry: until that, the page that shows can be used and is not left. */
  private async leaveFor(address: string, request: Request, signal: AbortSignal): Promise<boolean> {
    const { trail, stage } = this.owner;
    while (this.steering) await this.steering;
    if (signal.aborted) return false;
    const isShown = this.shown?.note === trail.here;
    if (isShown && withoutFragment(address) === withoutFragment(trail.here.address)) {
      if (address !== trail.here.address) await this.write('push', address, signal);
      return this.follow();
    }
    let question = this.ask();
    if (question && (await question) === 'stay') return false;
    const page = await this.owner.load(address, undefined, signal);
    // The user may have begun to write while a slow route loaded.
    if (page && stage.current?.guarded.some(({ unsaved }) => unsaved)) question ??= this.ask();
    const verdict = question ? await question : 'leave';
    const isLeaving = page !== undefined && verdict !== 'stay';
    if (isLeaving) await this.write(request.replace ? 'replace' : 'push', address, signal);
    // Another router may have redirected, and a page that failed may have interrupted a move through history.
    const isThere = trail.here.address === address;
    const intent = isLeaving ? { ...request, verdict, page: isThere ? page : undefined } : {};
    const isInPlace = signal.aborted ? false : await this.follow(intent);
    if (!page?.note) page?.end();
    return isThere && isInPlace;
  }

  /** History has left a page that has a question. It returns, and moves again if the answer is to leave. */
  private async holdUntil(question: Promise<Verdict>): Promise<boolean> {
    const wanted = this.owner.trail.here;
    const way = Math.sign(wanted.index - (this.shown?.note.index ?? 0));
    this.cancelLoading();
    await this.returnToPage();
    // The question's own spare entry would take the place of one that is ahead.
    const verdict = await (way > 0 ? withoutSpare(() => question) : question);
    if (verdict === 'stay') return false;
    await (way === 0 ? this.write('replace', wanted.address) : this.travelTo(wanted));
    return this.follow({ verdict });
  }

  private async passOver(intent: Intent): Promise<boolean> {
    const { trail } = this.owner;
    const { here } = trail;
    const isBack = !this.isOutside && here.index < (this.shown?.note.index ?? 0);
    const target = trail.beyond(here, isBack ? 'before' : 'after').find(({ removed }) => !removed);
    if (target) await this.travelTo(target);
    else if (isBack) {
      // From the page that shows, which stays if the tab has nothing before the app.
      await this.returnToPage();
      await this.leaveApp();
      return false;
    }
    if (trail.here === here) trail.change(here, { removed: false });
    return this.follow(intent);
  }

  private stayOn(page: Page): void {
    const { shown } = this;
    const { here } = this.owner.trail;
    if (page.isInView) page.draw?.();
    if (shown?.note === here && shown.address === here.address) return;
    this.shown = { note: here, address: here.address };
    this.owner.arrived(page, here.address, here.index < (shown?.note.index ?? 0));
  }

  private async load(note: Note): Promise<Page | undefined> {
    const loading = this.beginLoading();
    const page = await this.owner.load(this.owner.trail.here.address, note.state, loading.life.signal);
    this.endLoading(loading);
    if (!page && !loading.life.signal.aborted) await this.returnToPage();
    return page;
  }

  private async open({ verdict, page: made, ...turn }: Intent): Promise<boolean> {
    const { owner, shown } = this;
    const { trail, stage } = owner;
    const note = trail.ownerOf(trail.here);
    const isInstant = !shown || wasAnimatedByBrowser();
    if (!made) this.cancelLoading();
    const page = stage.pageOf(note) ?? made ?? (await this.load(note));
    if (!page) return false;

    const { current: leaving } = stage;
    const { here } = trail;
    const back = turn.back ?? here.index < (shown?.note.index ?? -Infinity);
    if (verdict === 'discard' && leaving?.note) {
      trail.save(leaving.note, { state: undefined, place: undefined });
      stage.drop((each) => each === leaving);
    } else this.save();
    page.note = note;
    this.shown = { note: here, address: here.address };
    owner.opening(page);
    const turning = stage.show(page, { ...turn, back, effect: isInstant ? 'none' : turn.effect });
    settleMove();
    const isInPlace = await turning;
    if (isInPlace) owner.arrived(page, this.shown.address, back);
    return isInPlace;
  }
}
