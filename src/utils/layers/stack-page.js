// The page of stack.slow.js: a layer of every kind, and what can be done to and seen of each.

const options = (...labels) => labels.map((label) => `<option>${label}</option>`).join('');
const menu = (id) => `<phone-context-menu id=${id}><p>item</p><button slot=menu>row</button></phone-context-menu>`;

export const BODY = `<button id=start>start</button>
  <phone-list-picker id=page label=page jump-list>${options('ant', 'bee')}</phone-list-picker>
  <phone-time-picker id=time label=time></phone-time-picker>
  <phone-list id=list label=list selectable style="height: 100px"></phone-list>
  <phone-tile-grid id=grid editable><phone-tile id=tile name=mail label=mail href=#mail size=small></phone-tile></phone-tile-grid>
  ${menu('menu')}
  <phone-message-box id=box heading=box></phone-message-box>
  <phone-flyout id=flyout heading=flyout>
    <phone-list-picker id=inline label=inline>${options('ant', 'bee')}</phone-list-picker>
    <phone-date-picker id=date label=date></phone-date-picker>
    ${menu('innerMenu')}
    <phone-flyout id=innerFlyout heading=inner><input aria-label=field autofocus></phone-flyout>
  </phone-flyout>
  <phone-flyout id=spare></phone-flyout>
  <div style="height: 2000px"></div>
  <phone-app-bar id=bar><button slot=menu>row</button></phone-app-bar>`;

export const KINDS = [
  'page',
  'letters',
  'time',
  'list',
  'grid',
  'menu',
  'box',
  'call',
  'flyout',
  'inline',
  'date',
  'innerMenu',
  'innerFlyout',
  'bar',
  'toast',
];

/** Runs in the page, and gives it `stack`. */
export function install() {
  const byId = Object.fromEntries([...document.querySelectorAll('[id]')].map((element) => [element.id, element]));
  const shows = (host, selector) => (host.isConnected && host.shadowRoot?.querySelector(selector)) || undefined;
  const calls = [];
  const toasts = [];
  const removed = [];
  let strays = 0;
  byId.list.items = ['ant', 'bee'];

  const withMethods = (host, selector) => ({
    host,
    open: () => host.show(),
    close: () => host.hide(),
    shown: () => shows(host, selector),
  });
  const withProperty = (host, name) => ({
    host,
    open: () => (host[name] = true),
    close: () => (host[name] = false),
    shown: () => (host.isConnected && host[name] ? host : undefined),
  });
  const modals = ['page', 'time', 'box', 'flyout', 'date', 'innerFlyout'].map((id) => [
    id,
    withMethods(byId[id], ':modal'),
  ]);
  const menus = ['menu', 'innerMenu'].map((id) => [id, withMethods(byId[id], ':popover-open')]);
  const kinds = {
    ...Object.fromEntries([...modals, ...menus]),
    inline: withMethods(byId.inline, '#list'),
    bar: withProperty(byId.bar, 'open'),
    list: withProperty(byId.list, 'selecting'),
    grid: { ...withProperty(byId.grid, 'editing'), remove: (kind) => (remove(kind), kind.close()) },
    letters: {
      open: () =>
        [...byId.page.shadowRoot.querySelectorAll(':modal [part=button]')]
          .find(({ textContent }) => textContent === 'jump')
          ?.click(),
      shown: () => shows(byId.page, '.grid'),
    },
    call: {
      open() {
        const call = { stop: new AbortController(), answers: 0 };
        calls.push(call);
        window.messageBox({ message: 'call', signal: call.stop.signal }).then(() => call.answers++);
      },
      close: () => calls.find(({ answers }) => !answers)?.stop.abort(),
      remove: () => document.querySelector('phone-message-box:not([id])')?.remove(),
      shown: () =>
        [...document.querySelectorAll('phone-message-box:not([id])')].map((box) => shows(box, ':modal')).find(Boolean),
    },
    toast: {
      open: () => toasts.push(window.toast({ message: 'toast', duration: Infinity })),
      close: () => toasts.shift()?.close(),
      shown() {},
    },
  };

  function remove({ host }) {
    if (!host?.isConnected) return;
    const place = new Comment();
    host.replaceWith(place);
    removed.push(() => place.replaceWith(host));
  }

  const around = (node) => (node ? [node, ...around(node.assignedSlot ?? node.parentNode ?? node.host)] : []);
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? within(node.shadowRoot) : [])]);
  /** By where a press would land, which owes nothing to the stack. */
  function topModal(root = document) {
    const hit = root.elementFromPoint(180, 400);
    return hit?.shadowRoot && hit.shadowRoot !== root
      ? topModal(hit.shadowRoot)
      : around(hit).find((node) => node.matches?.(':modal'));
  }

  /** Each layer that shows, and the step at which it came. */
  const since = new Map();
  let step = 0;

  addEventListener('popstate', () => history.state?.route === 2 || strays++);
  window.stack = {
    act(actions) {
      for (const [action, name] of actions) {
        const kind = kinds[name];
        // Only the user opens the picker's grid of letters.
        if (name === 'letters' && (action !== 'open' || topModal() !== kinds.page.shown())) continue;
        // A menu that is open opens afresh.
        if (action !== 'open' || /menu/i.test(name)) since.delete(name);
        if (action === 'remove') (kind.remove ?? remove)(kind);
        // Nobody opens what is out of the page, or inside a closed flyout.
        else if (action === 'close' || !kind.host?.closest('phone-flyout > *') || kinds.flyout.shown())
          kind[action]?.();
      }
    },
    putBack: () =>
      removed
        .splice(0)
        .reverse()
        .forEach((undo) => undo()),
    closeToasts: () => toasts.splice(0).forEach(({ close }) => close()),
    /** Waits for rest. Gives the layers that show, and those of them that may be the top one: a step can open several. */
    async look() {
      let stillFrames = 0;
      while (stillFrames < 2) {
        await byId.spare.hide();
        await new Promise(requestAnimationFrame);
        const moving = within(document.body).flatMap(({ shadowRoot }) => shadowRoot?.getAnimations() ?? []);
        for (const animation of moving) animation.finish();
        const changed = Object.entries(kinds).filter(([name, kind]) => kind.shown() !== since.get(name)?.element);
        for (const [name, kind] of changed) {
          if (kind.shown()) since.set(name, { element: kind.shown(), step });
          else since.delete(name);
        }
        stillFrames = moving.length || changed.length ? 0 : stillFrames + 1;
      }
      // Editing takes focus to the grid and means it to stay there.
      if (since.get('grid')?.step === step) byId.start.focus();
      step++;
      const modal = topModal();
      const live = [...since].filter(([, { element }]) => !modal || around(element).includes(modal));
      const latest = Math.max(...live.map(([, layer]) => layer.step));
      const above = live.filter(([, { element }]) => element !== modal);
      const top = above.length ? above.filter(([, layer]) => layer.step === latest) : live;
      return {
        shown: [...since].map(([name]) =>
          name === 'call' ? `call ${calls.findIndex(({ answers }) => !answers)}` : name,
        ),
        top: top.map(([name]) => name),
      };
    },
    leftBehind: () => ({
      blocking: within(document.body).filter((node) =>
        node.matches(':modal,:popover-open,dialog[inert],[popover][inert]'),
      ).length,
      overflow: [document.documentElement, document.body].map((node) => getComputedStyle(node).overflow),
      focus: document.activeElement.id,
      history: [window.navigation.currentEntry.index, history.state, location.href],
      routesLeft: strays,
      unanswered: calls.filter(({ answers }) => answers !== 1).length,
      boxes: document.querySelectorAll('phone-message-box,[data-phone-toast]').length,
    }),
  };
}
