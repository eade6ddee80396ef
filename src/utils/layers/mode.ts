import { whilePresent } from '../presence/presence';
import { openMode } from './stack';

/** A state of a control that Escape and Back end, such as selecting. It rests while the control is out of view. */
export class Mode {
  private life?: AbortController;

  constructor(
    private host: Element,
    private end: () => void,
  ) {}

  /** Call it whenever the state may have changed, and when the control leaves or joins a page. */
  follow(isOn: boolean): void {
    const { host, end } = this;
    if (!isOn || !host.isConnected) {
      this.life?.abort();
      this.life = undefined;
    } else if (!this.life) {
      this.life = new AbortController();
      whilePresent(this.life.signal, host, (spell) => openMode(spell, host, end));
    }
  }
}
