// What each key does on a column. Escape is the layer stack's.
import { isComposing, isShortcut, isTyping } from '../../utils/events/keys';
import type { Column } from './column';
import type { Draft } from './draft';
import { range } from './kind';
import { numeral } from './locale';

/** What the keys act on. */
interface KeyedPage {
  locale?: string;
  draft: Draft;
  columns: Column[];
  active: Column;
  advance(): void;
  activateBeside(side: number): void;
  done(): void;
}

/** Up is more, as on any spin button. */
const STEPS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** The digit that a key types, in ASCII or in the language's own digits, or else -1. */
export const digitOf = (key: string, locale?: string): number =>
  range(0, 9).findIndex((digit) => key === `${digit}` || key === numeral(locale, digit, 1));

export class Keyboard {
  /** The digits of a number that is not yet whole. */
  private digits = '';

  constructor(private page: KeyedPage) {}

  /** The next digit starts a new number. */
  forget(): void {
    this.digits = '';
  }

  /** Returns whether it used the key. */
  press(event: KeyboardEvent): boolean {
    if (isComposing(event)) return false;
    if (isTyping(event)) {
      this.type(event.key);
      return true;
    }
    // Some layouts need it for digits.
    if (event.key === 'Shift' || isShortcut(event)) return false;
    this.forget();
    return this.move(event);
  }

  private move({ key, repeat }: KeyboardEvent): boolean {
    const { page } = this;
    const column = page.active;
    const { options } = page.draft.placeOf(column.unit);
    const step = STEPS[key];
    if (step) column.glide(column.rest + step);
    else if (key === 'Home') column.jump(options[0]);
    else if (key === 'End') column.jump(options[options.length - 1]);
    else if (key === 'ArrowLeft') page.activateBeside(-1);
    else if (key === 'ArrowRight') page.activateBeside(1);
    else if (key !== 'Enter') return false;
    // The Enter that opened the page may still be down.
    else if (!repeat) page.done();
    return true;
  }

  private type(key: string): void {
    const { page } = this;
    const digit = digitOf(key, page.locale);
    if (digit >= 0) this.typeDigit(digit);
    else if (/\p{L}/u.test(key)) this.typeLetter(key.toLowerCase());
    // Any other character is a separator, as in 1/2/2026.
    else if (this.digits) page.advance();
  }

  private typeDigit(digit: number): void {
    const { page } = this;
    // Some languages start with AM or PM.
    if (!page.active.unit.mostTyped) page.advance();
    const { mostTyped, fromTyped } = page.active.unit;
    if (!mostTyped) return;
    this.digits += digit;
    const typed = Number(this.digits);
    page.active.jump(fromTyped?.(typed) ?? typed);
    if (typed * 10 > mostTyped || this.digits.length >= `${mostTyped}`.length) page.advance();
  }

  /** A or P, or the first letter of the language's own word, chooses AM or PM from any column. */
  private typeLetter(letter: string): void {
    const column = this.page.columns.find(({ unit }) => !unit.mostTyped);
    const half = [0, 1].find(
      (each) => 'ap'[each] === letter || column?.unit.face(each, [])[0].toLowerCase()[0] === letter,
    );
    if (half !== undefined) column?.jump(half);
  }
}
