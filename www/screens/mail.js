import { messageBox } from 'flatphone';
import { html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { amend, fetchMail, mailbox, remove } from '../data/mail.js';
import { createComposer } from './composer.js';

const VIEWS = { all: () => true, unread: ({ unread }) => unread, flagged: ({ flagged }) => flagged };

const isToday = (date) => date.toDateString() === new Date().toDateString();

const itemOf = ({ id, from, subject, text, date, unread }) => ({
  value: id,
  label: from,
  detail: subject,
  preview: text,
  meta: date.toLocaleString('en', isToday(date) ? { timeStyle: 'short' } : { month: 'short', day: 'numeric' }),
  href: links.message.href({ id }),
  unread,
});

function viewOf(name, signal) {
  const item = html`<phone-pivot-item>
    <phone-refresher data-ref="refresher">
      <phone-list data-ref="list" selectable><p slot="empty" class="note">Nothing here.</p></phone-list>
    </phone-refresher>
  </phone-pivot-item>`;
  const { refresher, list } = refsOf(item);
  Object.assign(item, { name, header: name });
  list.label = `${name} messages`;
  refresher.addEventListener('phoneRefresh', ({ detail }) => detail.waitUntil(fetchMail()));
  mailbox.follow(({ messages }) => (list.items = messages.filter(VIEWS[name]).map(itemOf)), signal);
  return { item, refresher, list };
}

/** Asks first. Resolves to whether they went. */
export async function deleteMessages(ids) {
  const heading = ids.length === 1 ? 'Delete this message?' : `Delete ${ids.length} messages?`;
  const answer = await messageBox({ heading, message: 'This cannot be undone.', buttons: ['delete', 'cancel'] });
  if (answer === 'delete') remove(ids);
  return answer === 'delete';
}

export function mail({ view = 'all' }, signal) {
  const screen = html`<phone-page app-name="Mail">
    <phone-pivot data-ref="pivot" label="views"></phone-pivot>
    <phone-app-bar data-ref="bar" slot="bar">
      <phone-app-bar-button data-ref="write" icon="/art/icons/add.svg" label="new"></phone-app-bar-button>
      <phone-app-bar-button data-ref="select" icon="/art/icons/select.svg" label="select"></phone-app-bar-button>
      <phone-app-bar-button data-ref="sync" icon="/art/icons/sync.svg" label="sync"></phone-app-bar-button>
      <phone-app-bar-button data-ref="discard" icon="/art/icons/delete.svg" label="delete"></phone-app-bar-button>
      <phone-app-bar-button data-ref="read" icon="/art/icons/read.svg" label="read"></phone-app-bar-button>
      <phone-app-bar-button data-ref="flag" icon="/art/icons/flag.svg" label="flag"></phone-app-bar-button>
      <a slot="menu" href="/">start</a>
      <a slot="menu" href="/settings">settings</a>
    </phone-app-bar>
  </phone-page>`;
  const { pivot, bar, write, select, sync, discard, read, flag } = refsOf(screen);
  const views = Object.fromEntries(Object.keys(VIEWS).map((name) => [name, viewOf(name, signal)]));
  const composer = createComposer();
  pivot.value = view;
  pivot.append(...Object.values(views).map(({ item }) => item));
  screen.append(composer.element);

  const shown = () => views[pivot.value];
  const selectedIds = () => shown().list.values.map(Number);

  function followSelection() {
    const { selecting, values } = shown().list;
    pivot.locked = selecting;
    const hadFocus = bar.matches(':focus-within');
    for (const button of [write, select, sync]) button.hidden = selecting;
    for (const button of [discard, read, flag]) Object.assign(button, { hidden: !selecting, disabled: !values.length });
    // The button that was pressed has just gone.
    if (hadFocus) shown().list.focus();
  }

  function setSelecting(selecting) {
    shown().list.selecting = selecting;
    followSelection();
  }

  function amendSelected(changes) {
    amend(selectedIds(), changes);
    setSelecting(false);
  }

  pivot.addEventListener('phoneChange', ({ target }) => {
    if (target === pivot)
      screen.closest('phone-frame').navigate(links.mail.href({ view: pivot.value }), { replace: true });
    followSelection();
  });
  write.addEventListener('click', () => composer.open());
  select.addEventListener('click', () => setSelecting(true));
  sync.addEventListener('click', () => shown().refresher.refresh());
  discard.addEventListener('click', () => deleteMessages(selectedIds()));
  read.addEventListener('click', () => amendSelected({ unread: false }));
  flag.addEventListener('click', () => amendSelected({ flagged: true }));
  followSelection();
  return screen;
}
