import { hasLayout } from '../elements/layout';

/**
 * All that a virtualiser reads from the page and writes to it, in px. The element that scrolls has a child, the extent,
 * which is `display: flow-root`. Its first child has the drawn items, and margins that stand for the others.
 */
export class ScrollBox {
  private extent: HTMLElement;
  private drawn: HTMLElement;

  constructor(private scroller: HTMLElement) {
    this.extent = scroller.firstElementChild as HTMLElement;
    this.drawn = this.extent.firstElementChild as HTMLElement;
  }

  /** Not `isPresent`: a list in a pivot's other item is absent but can be measured, and must be ready when that turns. */
  get hasBox(): boolean {
    return !hasLayout() || this.scroller.getClientRects().length > 0;
  }

  get height(): number {
    return hasLayout() ? this.scroller.clientHeight : innerHeight;
  }

  get mostScroll(): number {
    return hasLayout() ? this.scroller.scrollHeight - this.scroller.clientHeight : Infinity;
  }

  /** Safari's goes past the ends as it bounces. */
  get scrollTop(): number {
    return Math.max(0, Math.min(this.scroller.scrollTop, this.mostScroll));
  }

  scrollTo(top: number): void {
    this.scroller.scrollTop = top;
  }

  setRoom(above: number, below: number): void {
    this.drawn.style.marginTop = `${above}px`;
    this.drawn.style.marginBottom = `${below}px`;
  }

  /** Keeps the extent as high as it is, or as `least`, until `releaseExtent`. */
  holdExtent(least: number = 0): void {
    this.extent.style.minHeight ||= `${Math.max(this.extent.offsetHeight, least)}px`;
  }

  releaseExtent(): void {
    this.extent.style.minHeight = '';
  }
}
