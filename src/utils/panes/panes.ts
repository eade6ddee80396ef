// The items of a pivot or panorama, and which of them its `value` chooses.
import { keepPlace } from '../elements/place';

/** The detail of a pivot's or panorama's `phoneChange`. */
export interface PaneChangeDetail {
  /** The item's `name`. */
  value: string;
}

export interface Pane extends HTMLElement {
  name?: string;
  header?: string;
  disabled?: boolean;
}

interface Owner {
  host: HTMLElement;
  value?: string;
  phoneChange: { emit(detail: PaneChangeDetail): unknown };
}

export const nameOf = ({ name, header }: Pane): string => name ?? header ?? '';

/** An item's children that stand in for its `header`. */
export const slottedHeaders = (item: Pane): Element[] => [...item.querySelectorAll(':scope>[slot=header]')];

/** An item reflects its properties, so these tell of every change. It is `hydrated` once it has them. */
const ITEM_ATTRIBUTES = ['name', 'header', 'disabled', 'wide', 'hidden', 'hydrated'];

export class Panes {
  /** Those that are not hidden, in source order. */
  items: Pane[] = [];
  chosen?: Pane;
  private observer = new MutationObserver(() => this.read());

  /** @param changed Called whenever the items or the choice may have changed, other than by `choose`. A jump plays nothing. */
  constructor(
    private owner: Owner,
    private changed: (isJump?: boolean) => void,
  ) {
    keepPlace(owner.host, { get: () => owner.value, set: (value) => this.jumpTo(value) });
  }

  /** Reads the items again, and finds the one that the value names. */
  read(): void {
    const { owner, chosen: before } = this;
    const place = before ? this.items.indexOf(before) : 0;
    const items = (this.items = this.watchItems());
    const named = [before, ...items].find((item) => item && items.includes(item) && nameOf(item) === owner.value);
    const nearest = [before, ...items.slice(place), ...items.slice(0, place).reverse()];
    const chosen = named ?? nearest.find((item) => item && items.includes(item) && !item.disabled);
    const isLost = !named && before && before !== chosen && nameOf(before) === owner.value;
    this.chosen = chosen;
    if (chosen) owner.value ??= nameOf(chosen);
    this.changed();
    if (chosen && isLost) this.choose(chosen);
  }

  /** For a watcher of the value. */
  followValue(): void {
    if (!this.chosen || nameOf(this.chosen) !== this.owner.value) this.read();
  }

  /** Makes a choice that the page did not ask for, and tells it. */
  choose(item: Pane): void {
    const value = nameOf(item);
    this.chosen = item;
    this.owner.value = value;
    this.owner.phoneChange.emit({ value });
  }

  /** Returns whether there is such an item. The page hears of it, as it did not ask for it. */
  private jumpTo(value: string | undefined): boolean {
    const item = this.items.find((each) => nameOf(each) === value);
    if (item && item !== this.chosen) {
      this.choose(item);
      this.changed(true);
    }
    return item !== undefined;
  }

  private watchItems(): Pane[] {
    const { observer } = this;
    const { host } = this.owner;
    const items = [...host.children].filter(({ localName }) => localName === `${host.localName}-item`) as Pane[];
    observer.disconnect();
    observer.observe(host, { childList: true });
    for (const item of items)
      observer.observe(item, { childList: true, attributes: true, attributeFilter: ITEM_ATTRIBUTES });
    for (const header of items.flatMap(slottedHeaders)) {
      observer.observe(header, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    return items.filter(({ hidden, shadowRoot }) => shadowRoot && !hidden);
  }
}
