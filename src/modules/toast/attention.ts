import { focused } from '../../utils/elements/flat-tree';
import { focusFirst } from '../../utils/layers/focus';
import { openMode } from '../../utils/layers/stack';

/** Whether the user is with a toast. While it has focus it is the top layer, so that Escape closes it and nothing else. */
export class Attention {
  private isPointedAt = false;
  /** Lasts while it has focus. */
  private visit?: AbortController;
  private cameFrom = focused();

  /** @param changed Called when a pointer comes or goes. */
  constructor(
    private strip: HTMLElement,
    private dismiss: () => void,
    changed: () => void,
  ) {
    // Not `:hover`, which a finger leaves behind.
    for (const type of ['pointerenter', 'pointerleave']) {
      strip.addEventListener(type, () => {
        this.isPointedAt = type === 'pointerenter';
        changed();
      });
    }
    // Only the keyboard brings focus here.
    strip.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get isHeld(): boolean {
    return this.isPointedAt || this.visit !== undefined;
  }

  followFocus(): void {
    const { strip, dismiss } = this;
    if (!strip.contains(focused())) {
      // On its way here, focus is nowhere for a moment.
      if (focused() !== document.body) this.cameFrom = focused();
      this.visit?.abort();
      this.visit = undefined;
    } else if (!this.visit) {
      this.visit = new AbortController();
      openMode(this.visit.signal, strip, dismiss);
    }
  }

  /** Gives focus back, if the toast has it. */
  release(): void {
    if (this.strip.contains(focused())) focusFirst([this.cameFrom], { preventScroll: true });
    this.visit?.abort();
  }
}
