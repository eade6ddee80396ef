import { turn } from '../../utils/motion/transition/turn';
import type { Page } from './page';
import type { Note } from './trail';
import type { NavigateOptions } from './types';

type Effect = NonNullable<NavigateOptions['effect']> | 'none';

export interface Turn {
  back: boolean;
  /** `none` for the first page, and for a move that the browser has animated. */
  effect?: Effect;
  /** What was pressed. */
  pressed?: Element;
}

const indexOf = ({ note }: Page): number => note?.index ?? 0;

/** The pages that are alive, and the turning from one to another. */
export class Stage {
  /** The one that shows, or is about to. */
  current?: Page;
  private alive = new Set<Page>();
  /** Those that end once they are out of view. */
  private dropped = new Set<Page>();

  /** @param keep Gives how many pages stay alive behind the current one. */
  constructor(
    private host: HTMLElement,
    private keep: () => number,
  ) {}

  pageOf(note: Note): Page | undefined {
    return [...this.alive].find((page) => page.note === note);
  }

  /** Ends the pages that a test picks, as soon as they are out of view. */
  drop(isDropped: (page: Page) => boolean): void {
    for (const page of [...this.alive].filter(isDropped)) {
      this.alive.delete(page);
      if (page.isInView) this.dropped.add(page);
      else page.end();
    }
  }

  /**
   * Turns to a page, which ends those ahead of it and the oldest behind. Resolves when it is in place, while it is still
   * turning in, to whether it got there before another took over.
   */
  show(page: Page, { back, effect, pressed }: Turn): Promise<boolean> {
    const { current: leaving } = this;
    const effectOf = (each?: Page): Effect => effect ?? (each?.hasTiles ? 'feather' : 'turnstile');
    const kept = [...this.alive]
      .filter((each) => indexOf(each) < indexOf(page))
      .sort((a, b) => indexOf(b) - indexOf(a))
      .slice(0, this.keep());
    this.alive.add(page);
    this.current = page;
    return new Promise((resolve, reject) => {
      const update = async (): Promise<void> => resolve(await this.swap(page, leaving === undefined, back));
      turn(this.host, update, { back, pressed, leave: effectOf(leaving), enter: () => effectOf(page) }).catch(reject);
      leaving?.leave(back);
      this.drop((each) => each !== page && !kept.includes(each));
    });
  }

  clear(): void {
    for (const page of [...this.alive, ...this.dropped]) page.end();
    this.alive.clear();
    this.dropped.clear();
    this.current = undefined;
  }

  private async swap(page: Page, isFirst: boolean, back: boolean): Promise<boolean> {
    if (page !== this.current) return false;
    for (const gone of this.dropped) gone.end();
    this.dropped.clear();
    for (const other of this.alive) if (other !== page) other.putAway();
    page.putIn(this.host);
    await page.whenRendered();
    if (page !== this.current || page.isEntered) return false;
    if (!isFirst) page.takeFocus();
    page.enter(back);
    return true;
  }
}
