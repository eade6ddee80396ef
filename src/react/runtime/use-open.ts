// The controlled `open` of a layer.
import * as React from 'react';
import { useBrowserLayoutEffect, useCommit, useElement } from './use-element';

type Layer = HTMLElement & { open: boolean };

export interface OpenProps {
  /** Holds it open or closed. A change that you do not take up in `onPhoneShow` or `onPhoneHide` is undone. */
  open?: boolean;
}

const HANDLERS = ['onPhoneShow', 'onPhoneBeforeHide', 'onPhoneHide'] as const;

type Handlers = { [Name in (typeof HANDLERS)[number]]?: (event: never) => void };

/** Returns props whose handlers hear `held`'s own events only. Those of the layers inside it bubble to it too. */
function ownEvents<P extends Handlers>(props: P, held: { element?: Element }, heard: (name: string) => void): P {
  const own = HANDLERS.map((name) => [
    name,
    (event: Event) => {
      if (event.target !== held.element) return;
      props[name]?.(event as never);
      heard(name);
    },
  ]);
  return { ...props, ...Object.fromEntries(own) };
}

/** Returns the props for the generated wrapper. */
export function useOpen<E extends Layer, P extends OpenProps & Handlers>(
  props: P,
  ref: React.ForwardedRef<E>,
): P & React.RefAttributes<E> {
  const { open } = props;
  const held = useElement(ref);
  // The attribute is for server-rendered HTML.
  const [first] = React.useState(open);
  const [changes, countChange] = React.useReducer((count: number) => count + 1, 0);
  const written = React.useRef({ open, changes });
  function write(element: E): void {
    // Not on every render: `phoneHide` comes a moment after the closing, and a render in between would reopen it.
    const isStale = written.current.open !== open || written.current.changes !== changes;
    if (isStale && open != null) element.open = open;
    written.current = { open, changes };
  }
  useCommit(held, (element) => {
    if (!open) write(element);
  });
  // Any sooner, and React would put focus back where it was before the layer opened.
  useBrowserLayoutEffect(() => {
    if (held.element) write(held.element);
  });
  const heard = (name: string): void => {
    // The handler may have answered in a transition, as React Router does. An urgent render would undo the change first.
    if (open != null && name !== 'onPhoneBeforeHide') React.startTransition(countChange);
  };
  return { ...ownEvents(props, held, heard), open: first, ref: held.ref };
}
