import { declareEarly, withTrait } from './traits';

function holdChildren({ shadowRoot }: Element): void {
  if (!shadowRoot || shadowRoot.firstChild) return;
  const slot = shadowRoot.appendChild(document.createElement('slot'));
  new MutationObserver(() => slot.remove()).observe(shadowRoot, { childList: true });
}

/**
 * The lazy loader gives each control an empty shadow root long before its code arrives, which would take a wrapper's
 * children, and their space, off the page. A slot keeps them there until the first render replaces it.
 */
export default function holdSpace(): void {
  for (const element of document.querySelectorAll(':not(:defined,:empty)')) {
    declareEarly(element);
    if (!element.matches(withTrait('wrapper'))) continue;
    customElements.whenDefined(element.localName).then(() => holdChildren(element));
  }
}
