import { Component, Element, Event, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { declareTraits } from '../../utils/elements/traits';
import { consume, isShortcut } from '../../utils/events/keys';
import { followSwipes, onwardOf, type Step } from '../../utils/gestures/swipe';
import { containWheel } from '../../utils/gestures/wheel';
import { startingAt } from '../../utils/panes/cycle';
import { Panes, type Pane, type PaneChangeDetail } from '../../utils/panes/panes';
import { createHeaderStrip, type HeaderStrip } from './header-strip';
import { ScrollMemory } from './scroll-memory';
import { createStage, prepare, type Stage } from './stage';

/**
 * Tabs as the phone had them: large headers that run off the edge, over content that follows the finger and wraps round.
 *
 * @slot - The `<phone-pivot-item>`s, as direct children.
 * @part headers - The row of headers. Its `font-size` is theirs.
 * @part header - Each item's header.
 * @part selected - The header of the chosen item.
 */
@Component({ tag: 'phone-pivot', styleUrl: 'pivot.css', shadow: true })
export class PhonePivot {
  @Element() host!: HTMLPhonePivotElement;

  /** The `name` of the chosen item. One that no item has is kept, and applies when its item arrives. Default: the first. */
  @Prop({ mutable: true }) value?: string;

  /** Holds the user on the chosen item, and hides the other headers. Setting `value` still turns it. */
  @Prop() locked: boolean = false;

  /** The accessible name of the row of headers. */
  @Prop() label?: string;

  /** The user chose another item, or the chosen one went and its neighbour took over. It comes before the item shows. */
  @Event() phoneChange!: EventEmitter<PaneChangeDetail>;

  private panes!: Panes;
  private headers!: HeaderStrip;
  private stage!: Stage;
  /** The item whose header is first. */
  private current?: Pane;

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
    const root = host.shadowRoot!;
    const headers = (this.headers = createHeaderStrip(root.querySelector('.strip')!, (item) => this.pick(item, 1)));
    const scrolls = new ScrollMemory();
    const stage = (this.stage = createStage(root.querySelector('slot')!, scrolls));
    let width = 0;
    keepHydrated(host);
    this.panes = new Panes(this, (isJump) => {
      scrolls.keep(this.panes.items);
      if (isJump) this.current = undefined;
      this.draw();
    });
    this.panes.read();
    prepare(this.panes.items);
    followSwipes(host, {
      accepts: () => !this.locked && !!this.neighbour(1),
      start() {
        width = host.clientWidth;
        headers.grab();
        stage.grab();
      },
      move: (distance) => {
        const item = this.neighbour(distance);
        if (item) headers.follow(item, distance / width);
        stage.follow(distance);
      },
      end: (step) => this.pick(step ? this.neighbour(step) : undefined, step),
    });
    containWheel(host);
  }

  /** The nearest item that the user can go to, onward for a positive direction and back for any other. */
  private neighbour(direction: number): Pane | undefined {
    const { items, chosen } = this.panes;
    const others = chosen ? startingAt(items, chosen).slice(1) : [];
    return others.filter(({ disabled }) => !disabled).at(direction > 0 ? 0 : -1);
  }

  /** Follows a change that the page made. */
  private draw(): void {
    const { current } = this;
    const { items, chosen } = this.panes;
    const place = chosen && current && items.includes(current) ? startingAt(items, current).indexOf(chosen) : 0;
    if (place) {
      this.headers.draw(items, current);
      this.turn(chosen!, place > items.length / 2 ? -1 : 1);
    } else {
      this.current = chosen;
      this.headers.draw(items, chosen);
      this.stage.draw(chosen);
    }
  }

  private turn(item: Pane, step: Step): void {
    this.current = item;
    this.headers.turn(this.panes.items, item, step);
    this.stage.turn(item, step);
  }

  /** Goes to the user's choice, or springs back if there is none. */
  private pick(item: Pane | undefined, step: Step): void {
    const { current } = this;
    if (item && item !== current && !this.locked) {
      this.turn(item, step);
      this.panes.choose(item);
    } else if (current) {
      this.turn(current, 0);
    }
  }

  private onKey = (event: KeyboardEvent): void => {
    const enabled = this.panes.items.filter(({ disabled }) => !disabled);
    const onward = onwardOf(this.host);
    const targets: Partial<Record<string, [Pane | undefined, Step]>> = {
      ArrowRight: [this.neighbour(onward), onward],
      ArrowLeft: [this.neighbour(-onward), -onward as Step],
      Home: [enabled[0], -1],
      End: [enabled.at(-1), 1],
    };
    const target = targets[event.key];
    if (!target || isShortcut(event)) return;
    consume(event);
    this.pick(...target);
  };

  render(): VNode[] {
    return [
      <div part="headers" class={{ locked: this.locked }}>
        <div class="strip">
          <div class="lap" aria-hidden="true" inert />
          <div role="tablist" aria-label={this.label} onKeyDown={this.onKey} />
        </div>
      </div>,
      <slot />,
    ];
  }
}
