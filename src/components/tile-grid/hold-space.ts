/**
 * The lazy loader gives each grid an empty shadow root long before its code arrives, which would take the tiles, and
 * their space, off the page. A slot keeps them there until the grid's first render replaces it.
 */
export default function holdSpace(): void {
  customElements.whenDefined('phone-tile-grid').then(() => {
    for (const { shadowRoot } of document.querySelectorAll('phone-tile-grid')) {
      if (shadowRoot && !shadowRoot.firstChild) shadowRoot.append(document.createElement('slot'));
    }
  });
}
