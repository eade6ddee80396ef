import type { Motion } from './modal';

/** The stay on screen of a layer that is rendered only while it shows. That begins after it opens, and outlasts it. */
export class Appearance {
  private phase: 'unseen' | 'shown' | 'leaving' | 'gone' = 'unseen';

  /** @param signal Aborts when the layer closes. */
  constructor(
    private signal: AbortSignal,
    private redraw: () => void,
  ) {}

  get isUnseen(): boolean {
    return this.phase === 'unseen';
  }

  /** Whether it is closed and has left the screen, or never reached it. It then needs no more rendering. */
  get isOver(): boolean {
    return this.phase === 'gone' || (this.phase === 'unseen' && this.signal.aborted);
  }

  /** Call it after each render that has the layer in it. */
  afterRender({ enter, leave }: Motion): void {
    const isOpen = !this.signal.aborted;
    if (isOpen && this.phase === 'unseen') {
      this.phase = 'shown';
      enter();
    } else if (!isOpen && this.phase === 'shown') {
      this.phase = 'leaving';
      leave().then(() => {
        this.phase = 'gone';
        this.redraw();
      });
    }
  }
}
