import { asOwnElement } from '../elements/own-element';

/** A message box that is not yet in the page. */
export interface QuestionBox extends HTMLElement {
  heading?: string;
  show(): Promise<string | null>;
  hide(): Promise<void>;
  componentOnReady?(): Promise<unknown>;
}

export interface Question {
  heading?: string;
  message?: string;
  buttons: readonly string[];
  defaultButton?: string;
  signal?: AbortSignal;
}

/** With the lazy script, boxes become ready in any order. This keeps them in that of the calls. */
let lastReady: Promise<unknown> | undefined;

/** Fills a box, shows it and then removes it. Resolves to the pressed button, once it is safe to navigate. */
export async function ask(box: QuestionBox, question: Question): Promise<string | null> {
  const { heading, message, buttons, defaultButton, signal } = question;
  box.heading = heading;
  box.style.setProperty('--_lines', 'pre-line');
  box.append(message ?? '');
  for (const value of buttons) {
    const autofocus = value === defaultButton;
    box.append(
      Object.assign(document.createElement('button'), { slot: 'buttons', value, textContent: value, autofocus }),
    );
  }
  document.body.append(asOwnElement(box));
  lastReady = (lastReady ?? customElements.whenDefined(box.localName)).then(() => box.componentOnReady?.());
  await lastReady;

  const hide = (): Promise<void> => box.hide();
  signal?.addEventListener('abort', hide);
  const answer = signal?.aborted || !box.isConnected ? null : await box.show();
  signal?.removeEventListener('abort', hide);
  // It has closed. Its buttons load no page, so this can wait until it is safe for the caller to.
  await hide();
  Promise.allSettled(box.shadowRoot?.getAnimations?.().map(({ finished }) => finished) ?? []).then(() => box.remove());
  return answer;
}
