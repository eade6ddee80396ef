import { h, type VNode } from '@stencil/core';
import { consume } from './keyboard';
import { GRID_COLUMNS } from './letter-groups';
import { LIST, update, type Popup } from './popup';
import { nearestChoice } from './sections';
import { wording } from './strings';

export const openGrid = (popup: Popup): void => update(popup, { jumping: true, focus: '.grid :enabled' });

/** Arrows move between the letters in use, and a letter's own key presses it. */
function onKey(event: KeyboardEvent): void {
  const grid = event.currentTarget as HTMLElement;
  const letters = [...grid.children] as HTMLButtonElement[];
  const forward = grid.matches(':dir(rtl)') ? -1 : 1;
  const step = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: GRID_COLUMNS, ArrowUp: -GRID_COLUMNS }[event.key];
  const typed = letters.find((letter) => letter.textContent === event.key.toLowerCase());
  if (step || typed) consume(event);
  typed?.click();
  if (!step) return;
  let index = letters.indexOf(event.target as HTMLButtonElement) + step;
  while (letters[index]?.disabled) index += Math.sign(step);
  letters[index]?.focus();
}

/** Every letter as a square, the ones with nothing under them dimmed. */
export function jumpGrid(popup: Popup): VNode {
  const { rows, headings } = popup.listing();
  const jump = (row: number): void =>
    update(popup, { jumping: false, focus: LIST, reveal: [row, 0], active: rows[nearestChoice(rows, row, 1)] });
  return (
    <div key="grid" class="grid" part="grid" role="group" aria-label={wording(popup.host, 'jump')} onKeyDown={onKey}>
      {popup.sections().map((section) => (
        <button part="letter" disabled={!headings.has(section)} onClick={() => jump(headings.get(section)!)}>
          {section.name}
        </button>
      ))}
    </div>
  );
}
