import { keepPlace, scrollKeeper } from '../../utils/elements/place';

/** The scroll of a pivot's items. While one is put away the browser keeps it, but lets nobody read or set it. */
export class ScrollMemory {
  private shown?: Element;
  private tops = new WeakMap<Element, { top: number; isToApply: boolean }>();

  /** Makes each item's scroll a part of its page's place. */
  keep(items: Element[]): void {
    for (const item of items) {
      const scroll = scrollKeeper(item);
      keepPlace(item, {
        get: () => (item === this.shown ? scroll.get() : (this.tops.get(item)?.top ?? 0)),
        set: (top) => {
          if (item === this.shown) return scroll.set(top);
          this.tops.set(item, { top, isToApply: true });
          return true;
        },
      });
    }
  }

  beforeSwap(): void {
    if (this.shown) this.tops.set(this.shown, { top: Math.round(this.shown.scrollTop), isToApply: false });
  }

  afterSwap(shown: Element | undefined): void {
    const remembered = shown && this.tops.get(shown);
    this.shown = shown;
    if (shown && remembered?.isToApply) shown.scrollTop = remembered.top;
  }
}
