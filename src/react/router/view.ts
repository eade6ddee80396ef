// What React Router's hooks read. A page behind must go on reading its own, and only these contexts can give it that.
import * as React from 'react';
import {
  UNSAFE_DataRouterContext as DataRouterContext,
  UNSAFE_DataRouterStateContext as DataContext,
  UNSAFE_LocationContext as LocationContext,
  UNSAFE_RouteContext as RouteContext,
  type BlockerFunction,
  type DataRouter,
} from 'react-router';
import { useLatest } from '../runtime/use-element';

/** The router, as it was at one moment. */
export interface View {
  place: React.ContextType<typeof LocationContext>;
  /** The routes around the frame, and their outlet. */
  route: React.ContextType<typeof RouteContext>;
  /** A data router's state, with what its loaders gave. */
  data: React.ContextType<typeof DataContext>;
}

export function useView(): View {
  const place = React.useContext(LocationContext);
  const route = React.useContext(RouteContext);
  const data = React.useContext(DataContext);
  return React.useMemo(() => ({ place, route, data }), [place, route, data]);
}

export const useDataRouter = (): DataRouter | undefined => React.useContext(DataRouterContext)?.router;

/** A page behind is still mounted, and its `useBlocker` would hold the user on the pages after it. */
function useOwnBlockers(isCurrent: boolean): React.ContextType<typeof DataRouterContext> {
  const context = React.useContext(DataRouterContext);
  const mayBlock = useLatest(isCurrent);
  return React.useMemo(() => {
    if (!context) return null;
    const getBlocker = (key: string, blocks: BlockerFunction): unknown =>
      context.router.getBlocker(key, (move) => mayBlock.current && blocks(move));
    return { ...context, router: Object.create(context.router, { getBlocker: { value: getBlocker } }) };
  }, [context, mayBlock]);
}

const provide = <T>({ Provider }: React.Context<T>, value: T, children: React.ReactNode): React.ReactNode =>
  React.createElement(Provider, { value }, children);

export function ViewProvider(props: React.PropsWithChildren<View & { isCurrent: boolean }>): React.ReactNode {
  const { place, route, data, isCurrent, children } = props;
  const routed = provide(LocationContext, place, provide(RouteContext, route, children));
  return provide(DataRouterContext, useOwnBlockers(isCurrent), provide(DataContext, data, routed));
}
