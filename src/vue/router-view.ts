import 'flatphone/dist/define/frame.js';
import type { RouteContext } from 'flatphone';
import type { OtherRouter } from 'flatphone/dist/types/components/frame/routing.js';
import {
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  onUnmounted,
  shallowReactive,
  shallowRef,
  watch,
} from 'vue';
import { effectScope, type ShallowRef } from 'vue';
import { useRouter, type Router } from 'vue-router';
import { followEntries, hasPosition, type RouteEntry } from './entries';
import { Page } from './page';

/** Vue would listen for `phone-navigate` if it passed `@phoneNavigate` on by itself. */
const EVENTS = ['phoneNavigate', 'phoneRouteError', 'phoneEnter', 'phoneLeave'];

type Draw = OtherRouter<RouteEntry>['draw'];

/** A first navigation that fails leaves the router waiting for another. */
const whenReady = (router: Router): Promise<void> => router.isReady().catch(() => whenReady(router));

/** Vue Router as a frame sees it. */
function bridge(router: Router, entry: ShallowRef<RouteEntry>, draw: Draw): OtherRouter<RouteEntry> {
  // The router reports its own errors.
  const ignore = (): void => {};
  return {
    isInMemory: !hasPosition(router),
    current: () => entry.value,
    watch(signal, listener) {
      const scope = effectScope(true);
      scope.run(() => watch(entry, listener, { flush: 'sync' }));
      signal.addEventListener('abort', () => scope.stop());
    },
    has: (address) => router.resolve(address).matched.length > 0,
    push: (address) => void router.push(address).catch(ignore),
    replace: (address) => void router.replace(address).catch(ignore),
    go: (steps) => router.go(steps),
    draw,
  };
}

/** A `<phone-frame>` in place of `<RouterView>`. Attributes go to the frame, and a template ref has it as `frame`. */
export const PhoneRouterView = /*@__PURE__*/ defineComponent({
  name: 'PhoneRouterView',
  emits: EVENTS,
  setup(_, { emit, expose, slots }) {
    const router = useRouter();
    const instance = getCurrentInstance();
    const life = new AbortController();
    const frame = shallowRef<HTMLPhoneFrameElement>();
    const pages = shallowReactive(new Map<RouteContext, { id: symbol; entry: RouteEntry }>());
    let current: ShallowRef<RouteEntry> | undefined;

    const draw: Draw = (context, entry) => {
      if (!pages.has(context)) context.signal.addEventListener('abort', () => pages.delete(context));
      pages.set(context, { id: pages.get(context)?.id ?? Symbol(), entry });
      // The frame looks at the page next.
      instance?.update();
    };

    onMounted(async () => {
      await whenReady(router);
      if (!frame.value) return;
      current = followEntries(life.signal, router);
      Object.assign(frame.value, { router: bridge(router, current, draw) });
    });
    onUnmounted(() => life.abort());
    expose({ frame });

    const home = router.options.history.createHref('/');
    const place = home.includes('#') ? { hash: true } : { base: home };
    const listeners = Object.fromEntries(EVENTS.map((type) => [`on:${type}`, (event: Event) => emit(type, event)]));
    return () => {
      const host = frame.value;
      const drawn = [...pages].map(([context, { id, entry }]) => {
        const isCurrent = entry.key === current?.value.key && entry.address === current.value.address;
        return host && h(Page, { key: id, context, route: entry.route, frame: host, isCurrent }, slots);
      });
      return h('phone-frame', { ...place, ...listeners, ref: frame }, drawn);
    };
  },
});
