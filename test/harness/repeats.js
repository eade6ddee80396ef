// Many browser tests run in two builds, or in two kinds of browser. `npm test` runs the first, and the slow suite the repeats.
import { readFileSync } from 'node:fs';

const MAKES_REPEATS = /\.each\((BUILDS|BROWSERS|SETUPS)\b/;
const IS_REPEAT = /\bbundled\b|\bwithout it\b/;

export const hasRepeats = (file) => MAKES_REPEATS.test(readFileSync(file, 'utf8'));

/** Leaves in a block of Jest's tests only the repeats, or only the others. */
export function keepOnly(block, wantsRepeats, isInRepeat = false) {
  block.children = block.children.filter((child) => {
    const isRepeat = isInRepeat || IS_REPEAT.test(child.name);
    if (!child.children) return isRepeat === wantsRepeats;
    keepOnly(child, wantsRepeats, isRepeat);
    return child.children.length > 0;
  });
}
