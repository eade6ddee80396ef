import type { Guarded, Verdict } from '../../utils/layers/unsaved';

export type Ask = (guarded: Guarded) => Promise<Verdict> | undefined;

/** Asks each in turn, until one says to stay. The verdict is the last one's. There is none if none has a question. */
export function askInTurn([first, ...rest]: Guarded[], ask: Ask): Promise<Verdict> | undefined {
  if (!first) return undefined;
  const question = ask(first);
  if (!question) return askInTurn(rest, ask);
  return question.then((verdict) => {
    if (verdict === 'stay' || !rest.length) return verdict;
    return askInTurn(rest, ask) ?? 'leave';
  });
}
