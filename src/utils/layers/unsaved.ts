// The question before work is left behind.
import { listen } from '../events/lifetime';
import { vocabulary } from '../language/words';
import { ask, type QuestionBox } from './question';

export interface BeforeLeaveDetail {
  /** Holds the leaving until the promise resolves: to `true` to leave, or `false` to stay. It replaces the built-in question. */
  waitUntil(answer: Promise<boolean>): void;
}

/** Everything that a page or a flyout says by itself. */
export interface ScreenStrings {
  /** The accessible name of its back button. */
  back: string;
  /** These three are the question about unsaved work, and its answers. */
  question: string;
  discard: string;
  keep: string;
}

/** A page or a flyout. */
export interface Guarded extends HTMLElement {
  unsaved?: boolean;
  strings?: Partial<ScreenStrings>;
}

/** `leave` is by the page's own question, which may have saved the work. */
export type Verdict = 'stay' | 'leave' | 'discard';

export const wording = /*@__PURE__*/ vocabulary<ScreenStrings>('screen', {
  back: 'back',
  question: 'Discard your changes?',
  discard: 'discard',
  keep: 'keep editing',
});

const awaitingVerdict = new WeakMap<Element, Promise<Verdict>>();

function ownQuestion(host: Guarded): Promise<Verdict> | undefined {
  const answers: Promise<boolean>[] = [];
  const detail: BeforeLeaveDetail = { waitUntil: (answer) => void answers.push(answer) };
  host.dispatchEvent(new CustomEvent('phoneBeforeLeave', { detail }));
  if (!answers.length) return undefined;
  return Promise.all(answers).then(
    (all) => (all.every(Boolean) ? 'leave' : 'stay'),
    (error) => {
      console.error(error);
      return 'stay';
    },
  );
}

async function builtInQuestion(host: Guarded, box: QuestionBox): Promise<Verdict> {
  const [discard, keep] = [wording(host, 'discard'), wording(host, 'keep')];
  const answer = await ask(box, { heading: wording(host, 'question'), buttons: [discard, keep], defaultButton: keep });
  return answer === discard ? 'discard' : 'stay';
}

/** Fires `phoneBeforeLeave`, and asks if there is anything to ask. While one question is open, it is the only one. */
export function askBeforeLeaving(host: Guarded, makeBox: () => QuestionBox): Promise<Verdict> | undefined {
  const earlier = awaitingVerdict.get(host);
  if (earlier) return earlier;
  const question = ownQuestion(host) ?? (host.unsaved ? builtInQuestion(host, makeBox()) : undefined);
  const verdict = question?.finally(() => awaitingVerdict.delete(host));
  if (verdict) awaitingVerdict.set(host, verdict);
  return verdict;
}

/** Has the browser ask before it reloads, closes or leaves the document, until the signal aborts. */
export function guardDocument(signal: AbortSignal, host: Guarded): void {
  listen(signal, window, 'beforeunload', (event) => {
    if (host.unsaved) event.preventDefault();
  });
}
