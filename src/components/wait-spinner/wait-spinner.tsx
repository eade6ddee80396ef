import { Component, Element, Event, Method, Prop, State, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { animate } from '../../utils/motion/animate';
import { clockView } from './clock-view';

/** Quick to answer the user, slow to leave, so that waits in a row read as one. In ms. */
const FADE_IN = 300;
const FADE_OUT = 2000;

/**
 * A clock whose hands turn while something is loading. It keeps its space, unseen, until it is active.
 *
 * @slot - Text shown beside the clock, fading with it.
 * @part face - The ring.
 * @part axis - The dot at the centre.
 * @part minute-hand - The long hand.
 * @part hour-hand - The short hand.
 */
@Component({ tag: 'phone-wait-spinner', styleUrl: 'wait-spinner.css', shadow: true })
export class PhoneWaitSpinner {
  @Element() host!: HTMLPhoneWaitSpinnerElement;

  /** Whether it is waiting. Setting it does what `start()` and `stop()` do. */
  @Prop({ mutable: true, reflect: true }) active: boolean = false;

  /** Draws the clock in the accent colour instead of the foreground. */
  @Prop() accent: boolean = false;

  /** How long to stay unseen after a start, in ms, so that a short wait shows nothing. */
  @Prop() delay: number = 0;

  /** The accessible name. */
  @Prop() label: string = 'loading';

  /** The fade-out has ended, or was cut short by removal, and the hands have stopped. */
  @Event() phoneStopped!: EventEmitter<void>;

  /** True from the start of the fade-in to the end of the fade-out. */
  @State() shown: boolean = false;
  @State() captioned: boolean = false;

  private box?: HTMLElement;
  private fade?: Animation;
  private delayTimer?: number;
  private pending = 0;
  /** Whether `track()` made it active, and so may stop it. */
  private startedByTrack = false;

  /** Puts both hands at twelve and fades in. Does nothing if it is already active. */
  @Method()
  async start(): Promise<void> {
    this.active = true;
    this.startedByTrack = false;
  }

  /** Fades out with the hands still turning, then fires `phoneStopped`. */
  @Method()
  async stop(): Promise<void> {
    this.active = false;
  }

  /**
   * Spins while any tracked promise is pending, and passes the result or rejection through.
   * A spinner that you started yourself keeps going until you stop it.
   */
  @Method()
  async track<T>(promise: PromiseLike<T>): Promise<T> {
    this.pending++;
    if (!this.active) {
      this.active = true;
      this.startedByTrack = true;
    }
    try {
      return await promise;
    } finally {
      this.pending--;
      if (this.pending === 0 && this.startedByTrack) this.active = false;
    }
  }

  @Watch('active')
  activeChanged(active?: boolean, was?: boolean): void {
    // Frameworks unset a property with undefined, which is no change from false.
    if (Boolean(active) !== Boolean(was)) this.follow();
  }

  private follow(): void {
    clearTimeout(this.delayTimer);
    if (!this.active) this.startedByTrack = false;
    if (!this.box) return;
    const inPage = this.host.isConnected;
    if (this.active) {
      if (inPage) this.appearAfterDelay();
    } else if (this.shown && inPage) {
      this.fadeTo(0, FADE_OUT, () => this.rest());
    } else {
      this.rest();
    }
  }

  connectedCallback(): void {
    if (this.active && !this.shown) this.follow();
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    // Stencil warns about state that changes within this hook.
    queueMicrotask(() => this.connectedCallback());
  }

  disconnectedCallback(): void {
    // A move within the document disconnects it too.
    if (this.host.isConnected) return;
    clearTimeout(this.delayTimer);
    this.fade?.cancel();
    if (!this.active && this.shown) this.rest();
  }

  private appearAfterDelay(): void {
    const delay = validOr(this.host, 'delay', this.delay, this.delay >= 0, 'a time in ms', 0);
    if (delay > 0 && !this.shown) this.delayTimer = window.setTimeout(() => this.appear(), delay);
    else this.appear();
  }

  private appear(): void {
    this.fadeTo(1, FADE_IN);
    this.shown = true;
    const turns = this.box?.firstElementChild?.getAnimations?.({ subtree: true }) ?? [];
    for (const turn of turns) turn.currentTime = 0;
  }

  private rest(): void {
    this.fade?.cancel();
    this.shown = false;
    this.phoneStopped.emit();
  }

  private fadeTo(opacity: number, duration: number, onEnd?: () => void): void {
    if (!this.box) return onEnd?.();
    const from = this.shown ? Number(getComputedStyle(this.box).opacity) : 0;
    if (this.fade) this.fade.onfinish = null;
    this.fade?.cancel();
    this.fade = animate(this.box, { opacity: [from, opacity] }, { duration, fill: opacity ? 'none' : 'forwards' });
    if (this.fade) this.fade.onfinish = onEnd ?? null;
    else onEnd?.();
  }

  render(): VNode {
    return (
      <div class={{ box: true, shown: this.shown, captioned: this.captioned }} ref={(box) => (this.box = box)}>
        {clockView(this.label || 'loading', this.accent)}
        <slot onSlotchange={(event) => (this.captioned = hasContent(event.target as HTMLSlotElement))} />
      </div>
    );
  }
}

const hasContent = (slot: HTMLSlotElement): boolean =>
  slot.assignedNodes().some((node) => !(node instanceof Text) || node.data.trim());
