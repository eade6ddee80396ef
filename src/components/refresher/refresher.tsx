import { Component, Element, Event, Method, Prop, State, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { keepPlace, scrollKeeper } from '../../utils/elements/place';
import { declareTraits } from '../../utils/elements/traits';
import { text } from '../../utils/elements/text';
import { fitGutters } from '../../utils/elements/gutters';
import { followPulls } from './pull';
import { REACH } from './refresher.values';

/** The detail of `phoneRefresh`. */
export interface RefreshDetail {
  /** Keeps the spinner up until the promise settles. Call it from the listener, as many times as you need. */
  waitUntil(promise: unknown): void;
}

/** The spinner shows for at least this many ms, so that a quick refresh is seen to have happened. */
const LEAST_TIME = 600;

/** Past its reach the content follows the finger less and less, and never by more than this many px. */
const STRETCH = 90;

function offsetOf(distance: number): number {
  const beyond = Math.max(0, distance - REACH);
  return distance - beyond + (STRETCH * beyond) / (beyond + 2 * STRETCH);
}

/**
 * Pull to refresh, with the clock spinner, around a list or any other content.
 *
 * @slot - A list, or content for the refresher to scroll.
 * @part indicator - The strip that the pull uncovers.
 * @part spinner - The `<phone-wait-spinner>` in it.
 * @part content - The area that scrolls.
 */
@Component({ tag: 'phone-refresher', styleUrl: 'refresher.css', shadow: true })
export class PhoneRefresher {
  @Element() host!: HTMLPhoneRefresherElement;

  /** Whether a refresh is under way. It is true while `waitUntil` has a promise, or you can set it yourself. */
  @Prop({ mutable: true }) refreshing: boolean = false;

  /** Turns the pull off. `refresh()` still works. */
  @Prop() disabled: boolean = false;

  /** What screen readers are told when a refresh starts. */
  @Prop() label: string = 'refreshing';

  /** The user pulled, or `refresh()` was called. Give your work to `detail.waitUntil(promise)`. */
  @Event() phoneRefresh!: EventEmitter<RefreshDetail>;

  @State() isPulling: boolean = false;
  /** True for the least time after a refresh starts. */
  @State() isLingering: boolean = false;

  private content?: HTMLElement;
  private sizes?: ResizeObserver;
  private lingerTimer?: number;
  /** The promises of the refresh that is under way. */
  private work: Promise<unknown>[] = [];
  private finished: Promise<void> = Promise.resolve();

  /**
   * Does what a pull does, or joins the refresh that is under way. It settles when the promises given to `waitUntil`
   * have, and rejects if one of them did.
   */
  @Method()
  async refresh(): Promise<void> {
    if (!this.refreshing) {
      this.work = [];
      this.finished = Promise.resolve();
      this.linger();
      const { work } = this;
      this.phoneRefresh.emit({ waitUntil: (promise) => this.waitUntil(work, promise) });
    }
    return this.finished;
  }

  connectedCallback(): void {
    this.sizes?.observe(this.host);
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'filler', 'wrapper');
  }

  componentDidLoad(): void {
    const { host } = this;
    const content = this.content!;
    keepHydrated(host);
    fitGutters(host, content);
    keepPlace(host, scrollKeeper(content));
    if (globalThis.ResizeObserver) this.sizes = new ResizeObserver(this.fit);
    this.connectedCallback();
    followPulls(content.parentElement!, {
      accepts: () => !this.disabled,
      move: (distance) => {
        this.isPulling = true;
        this.show(distance);
      },
      end: (distance) => {
        this.isPulling = false;
        if (distance < REACH || this.disabled || this.refreshing) return;
        this.refresh().catch((error) => console.error('<phone-refresher>: the refresh failed.', error));
      },
    });
  }

  disconnectedCallback(): void {
    this.sizes?.disconnect();
    clearTimeout(this.lingerTimer);
    this.isLingering = false;
  }

  private readonly fit = (): void => {
    const content = this.content!;
    fitGutters(this.host, content);
    // Content that scrolls is a tab stop, so that keys can scroll it. Safari does not see to that itself.
    if (content.scrollHeight > content.clientHeight) content.tabIndex = 0;
    else content.removeAttribute('tabindex');
  };

  private linger(): void {
    clearTimeout(this.lingerTimer);
    this.isLingering = true;
    this.lingerTimer = window.setTimeout(() => (this.isLingering = false), LEAST_TIME);
  }

  private waitUntil(work: Promise<unknown>[], promise: unknown): void {
    if (work !== this.work) return;
    const count = work.push(Promise.resolve(promise));
    this.refreshing = true;
    this.finished = Promise.allSettled(work).then(async () => {
      if (work === this.work) {
        if (work.length > count) return this.finished;
        this.refreshing = false;
        this.finished = Promise.resolve();
      }
      await Promise.all(work);
    });
    // Whoever started the refresh hears of a failure, through the first of these.
    this.finished.catch(() => {});
  }

  /** Set on the two elements that move, so that a pull does not restyle the content. */
  private show(distance: number): void {
    const content = this.content!;
    const indicator = content.previousElementSibling as HTMLElement;
    const isOpen = this.refreshing || this.isLingering;
    const offset = offsetOf(isOpen ? distance + REACH : distance);
    content.style.translate = `0 ${offset}px`;
    indicator.style.setProperty('--_pull', `${offset / REACH}`);
    indicator.classList.toggle('armed', distance >= REACH);
  }

  componentDidRender(): void {
    if (!this.isPulling) this.content!.style.translate = '';
  }

  render(): VNode {
    const isOpen = this.refreshing || this.isLingering;
    return (
      <div class={{ frame: true, open: isOpen, pulling: this.isPulling }}>
        <div part="indicator" aria-hidden="true">
          <phone-wait-spinner part="spinner" active={isOpen || this.isPulling} />
        </div>
        <div part="content" ref={(content) => (this.content = content)}>
          <slot onSlotchange={this.fit} />
        </div>
        <div role="status" {...text(isOpen ? this.label : '')} />
      </div>
    );
  }
}
