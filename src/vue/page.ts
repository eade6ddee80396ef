import type { RouteContext } from 'flatphone';
import {
  Teleport,
  defineComponent,
  h,
  inject,
  provide,
  shallowReactive,
  toRef,
  type InjectionKey,
  type Ref,
} from 'vue';
import { RouterView, START_LOCATION, routeLocationKey, type RouteLocationNormalizedLoaded as Route } from 'vue-router';

export interface PhonePageContext<State = Record<string, unknown>> {
  /** The page's own JSON. Change its fields, and they come back after a reload or when the page is made again. */
  state: Partial<State>;
  frame: HTMLPhoneFrameElement;
  /** False while the page is kept behind another. */
  isCurrent: Readonly<Ref<boolean>>;
}

const PAGE: InjectionKey<PhonePageContext> = Symbol('phone-page');

/** The page of `PhoneRouterView` that the component is on. */
export function usePhonePage<State = Record<string, unknown>>(): PhonePageContext<State> {
  const page = inject(PAGE, undefined);
  if (!page) throw new Error('usePhonePage() works only in a page of <PhoneRouterView>.');
  return page as PhonePageContext<State>;
}

/** What `useRoute()` gives: one object, whose fields follow a route. */
function following(route: () => Route): Route {
  const fields = Object.keys(START_LOCATION) as (keyof Route)[];
  const getters = fields.map((field) => [field, { get: () => route()[field], enumerable: true }]);
  return shallowReactive(Object.defineProperties({} as Route, Object.fromEntries(getters)));
}

interface Props {
  context: RouteContext;
  route: Route;
  frame: HTMLPhoneFrameElement;
  isCurrent: boolean;
}

export const Page = /*@__PURE__*/ defineComponent(
  (props: Props, { slots }) => {
    const { context, frame } = props;
    provide(PAGE, { state: context.state, frame, isCurrent: toRef(() => props.isCurrent) });
    provide(
      routeLocationKey,
      following(() => props.route),
    );
    return () => h(Teleport, { to: context.container }, h(RouterView, { route: props.route }, slots));
  },
  { name: 'PhoneRouterPage', props: ['context', 'route', 'frame', 'isCurrent'] },
);
