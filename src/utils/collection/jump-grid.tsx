// The grid of letters that a jump list opens. A control that shows it adds jump-grid.css to its styles.
import { h, type VNode } from '@stencil/core';
import { consume, isComposing, isShortcut, isTyping } from '../events/keys';
import { isRtl } from '../language/language';
import type { Section } from './entries';
import type { Listing } from './listing';

const COLUMNS = 4;

/** Selects the letter that takes focus when the grid opens. */
export const FIRST_LETTER = '.grid button:not([disabled])';

/** A page translator would take "a" and "i" for words. */
export const UNTRANSLATED: object = { translate: false };

function stepOf(event: KeyboardEvent, grid: Element): number | undefined {
  if (isShortcut(event)) return undefined;
  const forward = isRtl(grid) ? -1 : 1;
  return { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: COLUMNS, ArrowUp: -COLUMNS }[event.key];
}

/** Arrows move between the letters in use, and a letter's own key presses it. */
function onKey(event: KeyboardEvent): void {
  if (isComposing(event)) return;
  const grid = event.currentTarget as HTMLElement;
  const letters = [...grid.children] as HTMLButtonElement[];
  const step = stepOf(event, grid);
  const typed = letters.find((letter) => isTyping(event) && letter.textContent === event.key.toLowerCase());
  if (typed) {
    consume(event);
    typed.click();
  } else if (step) {
    consume(event);
    let index = letters.indexOf(event.target as HTMLButtonElement) + step;
    while (letters[index]?.disabled) index += Math.sign(step);
    letters[index]?.focus();
  }
}

/**
 * Every letter as a square, the ones with nothing under them dimmed.
 * @param jump Gets the row of the heading that was chosen.
 */
export function jumpGrid(sections: Section[], { headings }: Listing, name: string, jump: (row: number) => void): VNode {
  return (
    <div
      key="grid"
      class="grid"
      part="grid"
      style={{ '--_columns': `${COLUMNS}` }}
      role="group"
      aria-label={name}
      onKeyDown={onKey}
    >
      {sections.map((section) => {
        const row = headings.get(section);
        return (
          <button
            part="letter"
            disabled={row === undefined}
            onClick={row === undefined ? undefined : () => jump(row)}
            {...UNTRANSLATED}
          >
            {section.name}
          </button>
        );
      })}
    </div>
  );
}
