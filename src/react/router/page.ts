import * as React from 'react';
import { createPortal } from 'react-dom';
import type { DrawnPage } from './bridge';
import { ViewProvider, type View } from './view';

export interface PhonePageContext<State = Record<string, unknown>> {
  /** The page's own JSON. Change its fields, and they come back after a reload or when the page is made again. */
  state: Partial<State>;
  frame: HTMLPhoneFrameElement;
  /** False while the page is kept behind another. */
  isCurrent: boolean;
}

const PageContext = /*@__PURE__*/ React.createContext<PhonePageContext | undefined>(undefined);

/** The page of `PhoneRoutes` that the component is on. */
export function usePhonePage<State = Record<string, unknown>>(): PhonePageContext<State> {
  const page = React.useContext(PageContext);
  if (!page) throw new Error('usePhonePage() works only in a page of <PhoneRoutes>.');
  return page as PhonePageContext<State>;
}

interface Props extends React.PropsWithChildren {
  page: DrawnPage;
  frame: HTMLPhoneFrameElement;
  /** The router as it is now, for the page that it is on. */
  live?: View;
}

export function Page({ page: { context, entry }, frame, live, children }: Props): React.ReactNode {
  const [view, keepView] = React.useState(entry.view);
  if (live && live !== view) keepView(live);
  const isCurrent = live !== undefined;
  const value = React.useMemo(() => ({ state: context.state, frame, isCurrent }), [context, frame, isCurrent]);
  // A boundary further out would hide the whole frame while a lazy page loads.
  const content = React.createElement(React.Suspense, null, children);
  const routed = React.createElement(ViewProvider, { ...view, place: entry.view.place, isCurrent }, content);
  return createPortal(React.createElement(PageContext.Provider, { value }, routed), context.container);
}
