import { html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { pinToStart } from '../app/pinning.js';
import { contacts } from '../data/people.js';
import { createComposer } from './composer.js';

export const pinPerson = ({ name, work, picture }) =>
  pinToStart({ href: links.person.href({ name }), label: name, image: picture, backContent: work });

export function person({ name }) {
  const contact = contacts.find((each) => each.name === name);
  if (!contact) return undefined;
  const screen = html`<phone-page heading="Profile">
    <phone-tile data-ref="picture"></phone-tile>
    <h2 data-ref="work"></h2>
    <phone-app-bar slot="bar">
      <phone-app-bar-button data-ref="pin" icon="/art/icons/pin.svg" label="pin"></phone-app-bar-button>
      <phone-app-bar-button data-ref="write" icon="/art/icons/mail.svg" label="write"></phone-app-bar-button>
      <a slot="menu" href="/people">people</a>
      <a slot="menu" href="/">start</a>
    </phone-app-bar>
  </phone-page>`;
  const { picture, work, pin, write } = refsOf(screen);
  const composer = createComposer();
  screen.append(composer.element);
  screen.appName = name;
  picture.image = contact.picture;
  work.textContent = contact.work;
  pin.addEventListener('click', () => pinPerson(contact));
  write.addEventListener('click', () => composer.open({ to: name }));
  return screen;
}
