import * as React from 'react';
import { Outlet, Routes, createPath, createRoutesFromChildren, matchRoutes, useHref, useNavigate } from 'react-router';
import { PhoneFrame } from '../generated/phone-frame';
import { useBrowserLayoutEffect, useElement, useLatest } from '../runtime/use-element';
import { Bridge } from './bridge';
import { Page } from './page';
import { useDataRouter, useView } from './view';

/** Those of the frame, but for what the router decides. The children are `<Route>`s. */
export type PhoneRoutesProps = Omit<
  React.ComponentPropsWithoutRef<typeof PhoneFrame>,
  'routes' | 'router' | 'base' | 'hash'
>;

/** A `<phone-frame>` in place of `<Routes>` or, with no children, in place of `<Outlet>`. */
export const PhoneRoutes: React.ForwardRefExoticComponent<
  PhoneRoutesProps & React.RefAttributes<HTMLPhoneFrameElement>
> = /*@__PURE__*/ React.forwardRef<HTMLPhoneFrameElement, PhoneRoutesProps>(function PhoneRoutes(
  { children, ...props },
  ref,
) {
  const held = useElement(ref);
  const home = useHref('/');
  const view = useView();
  const dataRouter = useDataRouter();

  function has(address: string): boolean {
    if (children) {
      const parent = view.route.matches.at(-1)?.pathnameBase;
      return matchRoutes(createRoutesFromChildren(children), address, parent) !== null;
    }
    // A declarative router does not tell of the routes in an outlet.
    return !dataRouter || matchRoutes(dataRouter.routes, address) !== null;
  }

  const controls = useLatest({ navigate: useNavigate(), has });
  const [router] = React.useState(() => new Bridge(view, controls));
  const { entry, pages } = React.useSyncExternalStore(router.subscribe, router.read, router.read);
  // The frame may draw at once, which React refuses within an effect.
  useBrowserLayoutEffect(() => queueMicrotask(() => router.follow(view)), [router, view]);

  const address = createPath(view.place.location);
  const content = children ? React.createElement(Routes, null, children) : React.createElement(Outlet);
  const frameProps = { ...props, ref: held.ref, router, base: home.replace(/.*#/, ''), hash: home.includes('#') };
  const { element: frame } = held;
  return React.createElement(
    PhoneFrame,
    frameProps,
    frame &&
      pages.map((page) => {
        const live = page.entry.key === entry.key && page.entry.address === address ? view : undefined;
        return React.createElement(Page, { key: page.id, page, frame, live }, content);
      }),
  );
});
