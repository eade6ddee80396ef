import { html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { amend, mailbox } from '../data/mail.js';
import { createComposer } from './composer.js';
import { deleteMessages } from './mail.js';

export function message({ id }, signal) {
  const latest = () => mailbox.get().messages.find((each) => each.id === id);
  if (!latest()) return undefined;
  const screen = html`<phone-page app-name="Mail">
    <article>
      <h3 data-ref="subject" aria-level="2"></h3>
      <p data-ref="date" class="note"></p>
      <p data-ref="text"></p>
    </article>
    <phone-app-bar slot="bar">
      <phone-app-bar-button data-ref="reply" icon="/art/icons/reply.svg" label="reply"></phone-app-bar-button>
      <phone-app-bar-button data-ref="flag" icon="/art/icons/flag.svg"></phone-app-bar-button>
      <phone-app-bar-button data-ref="discard" icon="/art/icons/delete.svg" label="delete"></phone-app-bar-button>
      <a slot="menu" href="/mail">inbox</a>
    </phone-app-bar>
  </phone-page>`;
  const refs = refsOf(screen);
  const { from, subject, text, date } = latest();
  const composer = createComposer();
  screen.append(composer.element);
  screen.heading = from;
  refs.subject.textContent = subject;
  refs.text.textContent = text;

  amend([id], { unread: false });
  mailbox.follow(() => {
    const flagged = latest()?.flagged;
    const when = date.toLocaleString('en', { dateStyle: 'full', timeStyle: 'short' });
    refs.date.textContent = flagged ? `${when} · flagged` : when;
    refs.flag.label = flagged ? 'clear flag' : 'flag';
  }, signal);

  refs.reply.addEventListener('click', () => composer.open({ to: from, subject: `Re: ${subject}` }));
  refs.flag.addEventListener('click', () => amend([id], { flagged: !latest().flagged }));
  refs.discard.addEventListener('click', async () => {
    if (await deleteMessages([id])) screen.closest('phone-frame').back(links.mail.href());
  });
  return screen;
}
