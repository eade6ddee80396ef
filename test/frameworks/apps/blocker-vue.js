// A form that asks before it is left, with Vue Router's own guard and no frame. blocker.jsx is the same app.
import { messageBox } from 'flatphone/message-box';
import { createApp, h } from 'vue';
import { RouterLink, RouterView, createRouter, createWebHashHistory, createWebHistory } from 'vue-router';
import { onBeforeRouteLeave } from 'vue-router';

const root = document.querySelector('#root');
window.answers = [];

const screen = (name, to) => [h('output', name), h(RouterLink, { to }, () => 'go')];

const Form = {
  setup() {
    onBeforeRouteLeave(async () => {
      const answer = await messageBox({ heading: 'Discard?', buttons: ['discard', 'keep'] });
      window.answers.push(answer);
      return answer === 'discard';
    });
    return () => screen('form', '/');
  },
};

const router = createRouter({
  history: root.dataset.history === 'hash' ? createWebHashHistory() : createWebHistory(),
  routes: [
    { path: '/', component: { render: () => screen('home', '/form') } },
    { path: '/form', component: Form },
  ],
});
createApp(RouterView).use(router).mount(root);
