// A mail app on PhoneRouterView. The root's data attributes choose the history. routers.jsx is the same app.
import 'flatphone/flyout';
import 'flatphone/page';
import 'flatphone/tile';
import { PhoneRouterView, usePhonePage } from 'flatphone/vue-router';
import { createApp, h, ref, watchEffect } from 'vue';
import { createMemoryHistory, createRouter, createWebHashHistory, createWebHistory } from 'vue-router';
import { RouterLink, useRoute } from 'vue-router';

const root = document.querySelector('#root');
const { history, base } = root.dataset;
window.log = [];

const Screen = {
  props: ['name'],
  setup(props) {
    const route = useRoute();
    const page = usePhonePage();
    const draft = ref('');
    watchEffect(() => page.isCurrent.value && Object.assign(window, { page }));
    const tile = (id, to) => h('phone-tile', { id, label: id, size: 'small', href: router.resolve(to).href });
    const heading = () => (route.params.id ? `${props.name} ${route.params.id}` : props.name);
    return () =>
      h('phone-page', { heading: heading(), unsaved: draft.value === 'unsaved' }, [
        h('output', route.fullPath),
        h('input', { 'aria-label': 'draft', onInput: (event) => (draft.value = event.target.value) }),
        h(RouterLink, { to: '/mail/2' }, () => 'second'),
        tile('first', '/mail/1'),
        tile('old', '/old'),
        h('phone-flyout', { heading: 'filter' }, [
          h('button', { onClick: () => router.replace(`${route.path}?unread`) }, 'unread'),
        ]),
        h('div', { style: 'height: 3000px' }),
      ]);
  },
};

const router = createRouter({
  history: { browser: createWebHistory, hash: createWebHashHistory, memory: createMemoryHistory }[history](base),
  routes: [
    { path: '/', component: Screen, props: { name: 'home' } },
    { path: '/mail/:id', component: Screen, props: { name: 'mail' } },
    { path: '/lazy', component: async () => Screen, props: { name: 'lazy' } },
    { path: '/old', redirect: '/mail/9' },
  ],
});
Object.assign(window, { go: router.go, push: router.push, replace: router.replace });

const frameProps = {
  id: 'app',
  keep: 4,
  ref: (view) =>
    (window.frameRef = {
      get current() {
        return view.frame;
      },
    }),
  onPhoneNavigate: ({ detail }) => window.log.push(detail.back),
};
createApp(() => h(PhoneRouterView, frameProps))
  .use(router)
  .mount(root);
