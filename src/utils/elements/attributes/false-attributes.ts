/**
 * Makes `name="false"` mean off, which is how Vue and other templates write a boolean that is bound to false. Only a
 * form-associated control needs this: Stencil reads any other's attributes that way. Such an attribute is removed within
 * a microtask, or when the function that this returns is called.
 */
export function dropFalseAttributes(host: Element, names: string[]): () => void {
  const drop = (): void => {
    for (const name of names) if (host.getAttribute(name) === 'false') host.removeAttribute(name);
  };
  // An element is not told of changes that its own constructor makes.
  queueMicrotask(drop);
  new MutationObserver(drop).observe(host, { attributes: true, attributeFilter: names });
  return drop;
}
