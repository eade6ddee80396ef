import { PhoneRoutes } from 'flatphone/react-router';
import { PhoneRouterView } from 'flatphone/vue-router';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Route, StaticRouter } from 'react-router';
import { createSSRApp } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { renderToString as renderVue } from 'vue/server-renderer';

const routes = createElement(PhoneRoutes, { keep: 2 }, createElement(Route, { path: '/', element: 'home' }));
console.log(renderToString(createElement(StaticRouter, { location: '/' }, routes)));

const router = createRouter({
  history: createMemoryHistory(),
  routes: [{ path: '/', component: { render: () => 'home' } }],
});
await router.push('/');
console.log(await renderVue(createSSRApp(PhoneRouterView, { keep: 2 }).use(router)));
