import { whenAborted } from '../events/lifetime';
import { openMode } from './stack';

/** A state of an open layer that Escape and Back step out of first, such as a mode or a grid over its list. */
export class InnerLayer {
  private life?: AbortController;

  /** @param outer The signal of the layer that it is in. When that closes, `isOpen` stays, for the closing animation. */
  constructor(
    private outer: AbortSignal,
    private dismiss: () => void,
  ) {}

  get isOpen(): boolean {
    return this.life !== undefined;
  }

  open(): void {
    if (this.life) return;
    const life = new AbortController();
    this.life = life;
    openMode(life.signal, undefined, this.dismiss);
    whenAborted(this.outer, () => life.abort());
  }

  close(): void {
    this.life?.abort();
    this.life = undefined;
  }
}
