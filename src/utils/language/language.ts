/** The language of the text around an element, looking out through shadow roots. A malformed tag counts as none. */
export function languageOf(element: Element): string | undefined {
  const tag = element.closest<HTMLElement>('[lang]')?.lang;
  if (tag === undefined) {
    // Out of the page the root is an element, which may have a `host` of another kind.
    const root = element.getRootNode();
    return root instanceof ShadowRoot ? languageOf(root.host) : undefined;
  }
  try {
    return new Intl.Locale(tag.replace('_', '-')).toString();
  } catch {
    return undefined;
  }
}

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';
