import { closest } from 'fastest-levenshtein';

/** Words that people reach for, which are far in spelling from ours. */
const SYNONYMS = new Map([
  ['color', 'iconcolor'],
  ['colour', 'iconcolor'],
  ['background', 'platecolor'],
  ['backgroundcolor', 'platecolor'],
  ['accent', 'platecolor'],
  ['output', 'out'],
  ['outdir', 'out'],
  ['src', 'icon'],
  ['title', 'label'],
]);

const plain = (word: string): string => word.toLowerCase().replace(/[-_\s]/g, '');

/** The choice that `word` was most likely meant to be. */
export function nearest(word: string, choices: readonly string[]): string {
  const plainChoices = choices.map(plain);
  const typed = plain(word).slice(0, 100);
  const meant =
    plainChoices.find((choice) => choice === typed || choice === SYNONYMS.get(typed)) ??
    (typed.length > 2 ? plainChoices.find((choice) => choice.startsWith(typed)) : undefined) ??
    closest(typed, plainChoices);
  return choices[plainChoices.indexOf(meant)];
}
