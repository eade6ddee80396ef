import { fold, foldedText } from './fold';
import { canChoose, type Row } from './listing';

/** A pause this long, in ms, starts a new word. */
const PAUSE = 1000;

/**
 * Type-ahead as in `<select>`: a word finds its row, and one letter over and over steps through the rows that start with it.
 * The function it returns gives the row to go to, or nothing for a space that is not part of a word.
 */
export function createTypeahead(): (rows: Row[], active: number, key: string, time: number) => number | undefined {
  let word = '';
  let lastTime = 0;
  return (rows, active, key, time) => {
    if (time - lastTime > PAUSE) word = '';
    if (!word && key === ' ') return undefined;
    lastTime = time;
    const letter = fold(key);
    word += letter;
    const stepping = word.replaceAll(letter, '') === '';
    const start = Math.max(0, stepping ? active + 1 : active);
    for (let i = 0; i < rows.length; i++) {
      const index = (start + i) % rows.length;
      const row = rows[index];
      if (canChoose(row) && foldedText(row).startsWith(stepping ? letter : word)) return index;
    }
    return active;
  };
}
