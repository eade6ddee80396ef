import { isTab } from '../../utils/events/keys';
import { asOwnElement } from '../../utils/elements/own-element';
import { vocabulary } from '../../utils/language/words';
import { STYLES } from './styles';
import type { ToastOptions } from './types';

export interface ToastView {
  host: HTMLElement;
  /** What is drawn, and moves. */
  strip: HTMLElement;
  /** The link or button around the text, if it is one. */
  action?: HTMLElement;
  closeButton: HTMLElement;
  /** Puts the text in. A screen reader announces only what arrives in a region that it has seen empty. */
  fill(): void;
}

const wording = /*@__PURE__*/ vocabulary('toast', { close: 'close' });

function add(parent: ParentNode, tag: string, attributes: Record<string, string> = {}): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function adoptStyles(root: ShadowRoot): void {
  // jsdom has no such sheets. A strict Content-Security-Policy allows no other kind.
  if (!root.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
}

export function createView({ heading, message, href, onClick, closeLabel }: ToastOptions): ToastView {
  const host = asOwnElement(document.createElement('div'));
  host.dataset.phoneToast = '';
  // The dialog that it is shown in has keys of its own.
  host.addEventListener('keydown', (event) => {
    if (!isTab(event)) event.stopPropagation();
  });
  const root = host.attachShadow({ mode: 'open' });
  adoptStyles(root);
  const strip = add(root, 'div', { part: 'toast', popover: 'manual', class: 'unfilled' });
  const status = add(strip, 'div', { role: 'status' });
  const plainTag = onClick ? 'button' : 'div';
  const text = href ? add(status, 'a', { part: 'text', href }) : add(status, plainTag, { part: 'text' });
  add(text, 'slot');
  return {
    host,
    strip,
    action: href || onClick ? text : undefined,
    closeButton: add(strip, 'button', { part: 'close', 'aria-label': wording(document.body, 'close', closeLabel) }),
    fill() {
      strip.className = '';
      if (heading) add(host, 'b').append(heading);
      host.append(heading ? ' ' : '', message ?? '');
    },
  };
}
