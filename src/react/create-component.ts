// The runtime behind the generated wrappers. The generator's own one sets every prop from an effect, so server-rendered
// tags would have no attributes, and theme.css could not reserve their space.
import * as React from 'react';

export type EventName<T extends Event = Event> = string & { __eventType: T };
type EventNames = Record<string, EventName>;

type Handlers<E> = { [K in keyof E]?: E[K] extends EventName<infer T> ? (event: T) => void : never };
type WithoutMethods<C> = { [K in keyof C as C[K] extends (...args: never[]) => Promise<unknown> ? never : K]?: C[K] };

export type StencilReactComponent<I, E = unknown, C = unknown> = React.ForwardRefExoticComponent<
  Omit<React.HTMLAttributes<I>, keyof E | keyof C> & Handlers<E> & WithoutMethods<C> & React.RefAttributes<I>
>;

interface Options<I, E> {
  tagName: string;
  elementClass: { prototype: I; observedAttributes?: string[] };
  events: E;
  defineCustomElement: () => void;
  react?: unknown;
}

type Props = Record<string, unknown>;

/** React 18 warns about layout effects on the server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** React 18 would write these as "false" on a custom element, which turns them on. */
const BOOLEAN_ATTRIBUTES = ['hidden', 'inert', 'autoFocus'];

/** Listens to the element for as long as the component is mounted. Each event goes to the latest render's handler. */
export function useListeners(element: React.RefObject<HTMLElement | null>, handlers: Props): void {
  const latest = React.useRef(handlers);
  useBrowserLayoutEffect(() => {
    latest.current = handlers;
  });
  useBrowserLayoutEffect(() => {
    const target = element.current!;
    const types = Object.keys(latest.current);
    const listener = (event: Event): void => (latest.current[event.type] as EventListener | undefined)?.(event);
    for (const type of types) target.addEventListener(type, listener);
    return () => types.forEach((type) => target.removeEventListener(type, listener));
  }, []);
}

/** Sets the properties that changed since the last render, and unsets the ones that went. */
function useProperties(element: React.RefObject<HTMLElement | null>, properties: Props, attributes: Props): void {
  const last = React.useRef<Props>({});
  useBrowserLayoutEffect(() => {
    for (const name in { ...last.current, ...properties }) {
      if (properties[name] !== last.current[name] && attributes[name] === undefined) {
        Object.assign(element.current!, { [name]: properties[name] });
      }
    }
    last.current = properties;
  });
}

export function createComponent<I extends HTMLElement, E extends EventNames, C>({
  tagName,
  elementClass,
  events,
  defineCustomElement,
}: Options<I, E>): StencilReactComponent<I, E, C> {
  defineCustomElement();
  const attributeOf = (prop: string): string | undefined =>
    elementClass.observedAttributes?.find((attribute) => attribute.replaceAll('-', '') === prop.toLowerCase());

  const Wrapper = React.forwardRef<I, Props>(({ className, ...props }, ref) => {
    const element = React.useRef<I>(null);
    // The element marks itself as rendered, perhaps before React hydrates it.
    const attributes: Props = { class: className, ref: element, suppressHydrationWarning: true };
    const properties: Props = {};
    for (const [name, value] of Object.entries(props)) {
      const attribute = attributeOf(name);
      const isData = typeof value === 'object' || typeof value === 'function';
      if (name in events) continue;
      if (attribute && !(isData && value)) attributes[attribute] = value === false ? undefined : value;
      else if (name !== 'children' && Object.hasOwn(elementClass.prototype, name)) properties[name] = value;
      else attributes[name] = BOOLEAN_ATTRIBUTES.includes(name) ? value || undefined : value;
    }
    useProperties(element, properties, attributes);
    useListeners(element, Object.fromEntries(Object.entries(events).map(([name, type]) => [type, props[name]])));
    React.useImperativeHandle(ref, () => element.current!, []);
    return React.createElement(tagName, attributes);
  });
  Wrapper.displayName = tagName.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return Wrapper as unknown as StencilReactComponent<I, E, C>;
}
