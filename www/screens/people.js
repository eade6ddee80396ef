import { html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { contacts } from '../data/people.js';
import { pinPerson } from './person.js';

export function people() {
  const screen = html`<phone-page app-name="flatphone" heading="People">
    <phone-context-menu data-ref="menu" data-phone-fill>
      <phone-list data-ref="list" label="people" jump-list></phone-list>
      <button slot="menu" data-ref="pin">pin to start</button>
      <a slot="menu" data-ref="open">open</a>
    </phone-context-menu>
    <phone-app-bar slot="bar" minimized><a slot="menu" href="/">start</a></phone-app-bar>
  </phone-page>`;
  const { menu, list, pin, open } = refsOf(screen);
  list.items = contacts.map(({ name, work, picture }) => ({
    value: name,
    detail: work,
    image: picture,
    href: links.person.href({ name }),
  }));

  let pressed;
  menu.addEventListener('phoneShow', ({ detail }) => {
    pressed = contacts.find(({ name }) => name === detail.value);
    open.href = links.person.href({ name: pressed.name });
  });
  pin.addEventListener('click', () => pinPerson(pressed));
  return screen;
}
