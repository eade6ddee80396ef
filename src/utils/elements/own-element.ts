/** Prepares an element that the library adds to the page. It gets the app's theme, even if that is set below `<body>`. */
export function asOwnElement<Own extends HTMLElement>(element: Own): Own {
  const themed = document.querySelector<HTMLElement>('[data-phone-theme]');
  if (themed && !themed.contains(document.body)) {
    element.dataset.phoneTheme = themed.dataset.phoneTheme;
    element.style.setProperty('--phone-accent', getComputedStyle(themed).getPropertyValue('--phone-accent'));
  }
  // Turbo would bring back a lifeless copy on Back.
  element.dataset.turboTemporary = '';
  // A library's dialog would take these for a press outside it, or for scrolling that it has to stop.
  for (const type of ['pointerdown', 'mousedown', 'focusin', 'wheel', 'touchmove']) {
    element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }
  return element;
}
