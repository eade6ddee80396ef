import { Component, Element, Event, Method, Prop, State, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { text } from '../../utils/elements/text';
import { askBeforeLeaving } from '../../utils/layers/unsaved';
import { App } from './app';
import type { OtherRouter } from './routing';
import type { NavigateDetail, NavigateOptions, RouteErrorDetail, Routes } from './types';

const DEFAULT_KEEP = 8;

/**
 * An app's pages. It shows one for each entry of the browser's history, and keeps those behind as they were left.
 *
 * @slot - A `<template route="/path">` for each page that needs no script. The frame adds its pages here.
 * @part progress - The bar that shows while a route is slow.
 */
@Component({ tag: 'phone-frame', styleUrl: 'frame.css', shadow: true })
export class PhoneFrame {
  @Element() host!: HTMLPhoneFrameElement;

  /** By pattern, such as `/mail/:id` or `*`, a function that makes the page. It may be async. */
  @Prop() routes?: Routes;

  /** The path that the app lives under, such as `/mail-app`. It is read once, when the frame starts. */
  @Prop() base?: string;

  /** Keeps the route in the fragment, as in `#/mail/7`, for static hosts and web views. It is read once, too. */
  @Prop() hash: boolean = false;

  /** How many pages stay alive behind the current one. An older one is made again, at its place. */
  @Prop() keep: number = DEFAULT_KEEP;

  /** When pages get a back button. `auto` is where there may be no system Back: installed on iOS or a desktop. */
  @Prop() backButton: 'auto' | 'always' | 'never' = 'auto';

  /** @internal Set by `PhoneRoutes` and `PhoneRouterView`. */
  @Prop() router?: OtherRouter;

  /** A page is in place, or its address has changed. */
  @Event() phoneNavigate!: EventEmitter<NavigateDetail>;

  /** A route threw, or there is none. Page and address stay as they were. Cancel the event to keep it off the console. */
  @Event() phoneRouteError!: EventEmitter<RouteErrorDetail>;

  @State() isSlow: boolean = false;
  @State() announcement: string = '';

  /** Lasts while the frame is in a page. */
  private app?: App;
  private markStarted?: (app: App) => void;
  private started = new Promise<App>((resolve) => (this.markStarted = resolve));
  private hasLoaded = false;

  /** Opens an address of the app. Resolves to whether its page is in place: not if the user stayed, or its route failed. */
  @Method()
  async navigate(href: string, options?: NavigateOptions): Promise<boolean> {
    return (this.app ?? (await this.started)).navigate(href, options);
  }

  /** Goes to the page behind. If the app was opened on this one, `fallback` replaces it. Resolves as `navigate` does. */
  @Method()
  async back(fallback?: string): Promise<boolean> {
    return (this.app ?? (await this.started)).back(fallback);
  }

  /** The addresses of the pages behind, oldest first. */
  @Method()
  async getBackStack(): Promise<string[]> {
    return (this.app ?? (await this.started)).backStack();
  }

  /** Takes the nearest page behind off the back stack, so that Back passes over it. */
  @Method()
  async removeBackEntry(): Promise<void> {
    (this.app ?? (await this.started)).removeBehind(1);
  }

  /** Takes every page behind off the back stack, so that Back leaves the app. */
  @Method()
  async clearBackStack(): Promise<void> {
    (this.app ?? (await this.started)).removeBehind(Infinity);
  }

  @Watch('routes')
  @Watch('router')
  followRoutes(): void {
    if (this.app) this.app.followRoutes();
    else this.start();
  }

  @Watch('backButton')
  followBackButton(): void {
    this.app?.dress();
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    this.hasLoaded = true;
    this.start();
  }

  connectedCallback(): void {
    this.start();
  }

  disconnectedCallback(): void {
    // One that is only moved keeps its pages.
    if (this.host.isConnected) return;
    this.app?.stop();
    this.app = undefined;
    this.started = new Promise((resolve) => (this.markStarted = resolve));
  }

  /** It leaves history alone until it has something to show. */
  private start(): void {
    const { host } = this;
    const hasPages = this.routes ?? this.router ?? host.querySelector(':scope>template[route]');
    if (this.app || !this.hasLoaded || !host.isConnected || !hasPages) return;
    this.app = new App({
      host,
      router: this.router,
      keep: () => validOr(host, 'keep', this.keep, this.keep >= 0, 'a count', DEFAULT_KEEP),
      ask: (guarded) => askBeforeLeaving(guarded, () => document.createElement('phone-message-box')),
      setSlow: (isSlow) => (this.isSlow = isSlow),
      // The same words again would not be read.
      announce: (title) => (this.announcement = title === this.announcement ? `${title}\u00a0` : title),
      navigated: (detail) => this.phoneNavigate.emit(detail),
      failed: (detail) => {
        if (!this.phoneRouteError.emit(detail).defaultPrevented) console.error(detail.error);
      },
    });
    this.markStarted?.(this.app);
  }

  render(): VNode[] {
    return [
      <slot />,
      <div role="status" {...text(this.announcement)} />,
      <div class="busy">{this.isSlow && <phone-progress-indicator part="progress" active />}</div>,
    ];
  }
}
