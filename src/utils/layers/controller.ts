import type { EventEmitter } from '@stencil/core';
import { expectNavigation, expectNoNavigation, whenSafeToNavigate } from '../history/back';
import type { HideDetail, HideReason } from './types';

/** What Stencil must find in the class of each tag that opens and closes. */
export interface LayerTag<Detail extends HideDetail> {
  host: HTMLElement & { open?: boolean };
  phoneShow: Pick<EventEmitter, 'emit'>;
  phoneBeforeHide: EventEmitter<Detail>;
  phoneHide: EventEmitter<Detail>;
}

/** What sets one kind of layer apart. */
export interface LayerKind<Detail> {
  /** Puts it on screen, until the signal aborts. */
  present(signal: AbortSignal): void;
  /** Whether it has rendered what `present` needs. Default: it has. */
  isReady?(): boolean;
  isDisabled?(): boolean;
  /** Asks whether it may close, if there is anything to ask. Only the page's code closes it unasked. */
  confirm?(): Promise<boolean> | undefined;
  /** Whether it stays open when it is moved to another place in the page. */
  survivesMove?: boolean;
  /** What the details of its events hold when nothing was chosen. */
  unanswered?: Omit<Detail, 'reason'>;
}

export interface Closing<Detail> {
  /** Goes into the details of the events. */
  answer?: Omit<Detail, 'reason'>;
  /** Takes effect just before `phoneHide`, unless the layer stays open. */
  commit?(): void;
  /** Set for a click that is still on its way to an element of the page: whether `phoneHide` comes before it or after. */
  click?: 'before' | 'after';
}

/**
 * Opens and closes a layer, by the one contract that they all have. The host's `open` is the only state: the layer shows
 * while that is set and the host is in a page. The control calls `follow` whenever either may have changed.
 */
export class LayerController<Detail extends HideDetail = HideDetail> {
  /** Lasts while it is on screen. */
  private life?: AbortController;
  private awaitingClose: ((detail: Detail) => void)[] = [];

  constructor(
    private tag: LayerTag<Detail>,
    private kind: LayerKind<Detail>,
  ) {}

  follow(): void {
    const { kind } = this;
    const { host } = this.tag;
    if (kind.isDisabled?.()) this.close('code');
    if (!host.open) {
      // Any that are left were closed by the property, with no event.
      for (const tell of this.awaitingClose.splice(0)) whenSafeToNavigate(() => tell(this.detailOf('code')));
    }
    if (!host.open || !host.isConnected) return this.takeDown();
    if (this.life || kind.isReady?.() === false) return;
    this.life = new AbortController();
    kind.present(this.life.signal);
  }

  /** Presents it afresh, with no event. */
  restart(): void {
    this.takeDown();
    this.follow();
  }

  disconnect(): void {
    // A dialog that is moved stops being modal.
    this.takeDown();
    if (!this.kind.survivesMove || !this.tag.host.isConnected) this.close('code');
  }

  /** Opens it, with `phoneShow`. */
  show(): void {
    const { tag } = this;
    if (tag.host.open || this.kind.isDisabled?.()) return;
    tag.host.open = true;
    whenSafeToNavigate(() => tag.phoneShow.emit());
  }

  /** Resolves to how it next closes. */
  whenClosed(): Promise<Detail> {
    return new Promise((resolve) => this.awaitingClose.push(resolve));
  }

  /** Closes it for the page's code. Resolves once it is safe to navigate. */
  hide(closing?: Closing<Detail>): Promise<void> {
    this.close('code', closing);
    expectNoNavigation();
    return new Promise(whenSafeToNavigate);
  }

  /** Closes it, with `phoneHide`. What the user asks for, the page may refuse in `phoneBeforeHide`. */
  readonly close = (reason: HideReason, closing: Closing<Detail> = {}): void => {
    const { tag, life } = this;
    if (!tag.host.open) return;
    const detail = { ...this.detailOf(reason), ...closing.answer };
    const isByUser = reason !== 'code' && reason !== 'navigation';
    if (isByUser && tag.phoneBeforeHide.emit(detail).defaultPrevented) return;
    const question = reason === 'code' ? undefined : this.kind.confirm?.();
    if (!question) return this.finish(detail, closing);
    question.then((mayClose) => {
      if (mayClose && this.life === life) this.finish(detail, closing);
    });
  };

  private finish(detail: Detail, { commit, click }: Closing<Detail>): void {
    const { tag } = this;
    // A listener may have closed it.
    if (!tag.host.open) return;
    if (click) expectNavigation();
    const awaiting = this.awaitingClose.splice(0);
    const report = (): void =>
      whenSafeToNavigate(() => {
        commit?.();
        for (const tell of awaiting) tell(detail);
        tag.phoneHide.emit(detail);
      });
    tag.host.open = false;
    // An app that heard of it sooner could take the pressed element away from its own listener, or from its form.
    if (click === 'after') setTimeout(report);
    else report();
  }

  private detailOf(reason: HideReason): Detail {
    return { ...this.kind.unanswered, reason } as Detail;
  }

  private takeDown(): void {
    const { life } = this;
    this.life = undefined;
    life?.abort();
  }
}
