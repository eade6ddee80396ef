// The one stack of everything that covers the page. Escape and Back each close its top layer, and no more.
import { outFrom } from '../elements/flat-tree';
import { consume, isComposing } from '../events/keys';
import { whenAborted } from '../events/lifetime';
import { holdBack, whenPageLeft } from '../history/back';
import { passOverCloseRequest, watchCloseRequests } from '../history/close-requests';
import { isBehind, whenAbsent } from '../presence/presence';
import { isCoveredByOthers } from './foreign-layers';
import type { Close, HideReason } from './types';

interface Entry {
  /** It closes by aborting its signal. */
  close: Close;
  /** What it shows, unless that is part of the layer below. */
  element?: Element;
}

const layers = new Set<Entry>();
const listeners = new Set<() => void>();

const topModal = (): Element | undefined =>
  [...layers].findLast(({ element }) => element?.localName === 'dialog')?.element;

/** The latest, unless a script has opened that behind a modal one. */
function top(): Entry | undefined {
  const modal = topModal();
  return [...layers].findLast(({ element }) => !modal || !element || outFrom(element).includes(modal));
}

export const closeTop = (reason: HideReason): void => top()?.close(reason);

const goBack = (): void => closeTop('back');

/** On the window, and capturing, to come before the dialog libraries that listen on the document. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || isComposing(event)) return;
  const element = top()?.element ?? topModal();
  if (element && isCoveredByOthers(element)) return passOverCloseRequest();
  consume(event);
  closeTop('escape');
}

function followLayers(): void {
  if (layers.size) window.addEventListener('keydown', onKeyDown, true);
  else window.removeEventListener('keydown', onKeyDown, true);
  holdBack(layers.size ? goBack : undefined);
  for (const listener of listeners) listener();
}

function push(signal: AbortSignal, entry: Entry): void {
  layers.add(entry);
  followLayers();
  watchCloseRequests(signal, goBack);
  whenAborted(signal, () => {
    layers.delete(entry);
    followLayers();
  });
}

/** Puts a layer on top of the stack, until the signal aborts. It also closes when it is hidden, or its page is left. */
export function openLayer(signal: AbortSignal, element: Element, close: Close): void {
  // A frame asks about unsaved work before it moves through history, and puts its page behind only afterwards.
  const isInFrame = outFrom(element).some((each) => each.hasAttribute('data-phone-page'));
  whenPageLeft(signal, () => {
    if (!isInFrame) close('navigation');
  });
  whenAbsent(signal, element, () => close(isBehind(element) ? 'navigation' : 'code'));
  push(signal, { element, close });
}

/**
 * Lets Escape and Back end a mode, such as editing or selecting, until the signal aborts.
 * @param element None for a mode of the layer that is on top.
 */
export const openMode = (signal: AbortSignal, element: Element | undefined, end: () => void): void =>
  push(signal, { element, close: end });

/** Closes the layers that an element is in, as a link in them has led to another page. */
export function closeLayersAround(inner: Element): void {
  const around = outFrom(inner);
  for (const { element, close } of [...layers]) if (element && around.includes(element)) close('navigation');
}

/** Calls `listener` whenever a layer comes or goes, until the signal aborts. */
export function onStackChange(signal: AbortSignal, listener: () => void): void {
  listeners.add(listener);
  whenAborted(signal, () => listeners.delete(listener));
}
