/**
 * Puts an attribute of the control's own back whenever it goes missing, before the next paint. Morphing a page to fresh
 * HTML (Turbo, htmx, LiveView) strips every attribute that the server did not send.
 */
export function keepAttribute(host: Element, name: string, value: string = ''): void {
  const restore = (): void => {
    if (!host.hasAttribute(name)) host.setAttribute(name, value);
  };
  restore();
  new MutationObserver(restore).observe(host, { attributes: true, attributeFilter: [name] });
}

/** For every control's `componentDidLoad`. Without `hydrated`, theme.css would swap the control for its placeholder. */
export const keepHydrated = (host: Element): void => keepAttribute(host, 'hydrated');
