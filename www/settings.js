import { appearance, setAppearance } from './appearance.js';
import { accents } from './dist/themes/accents.js';

/** Codes that have a name but are not a country or region of today. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

function countries() {
  const names = new Intl.DisplayNames(document.documentElement.lang, { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => names.of(code) && new Intl.Locale(`und-${code}`).region === code && !NOT_COUNTRIES.includes(code))
    .map((code) => ({ value: code, label: names.of(code) }));
}

const form = document.querySelector('.settings');
const output = form.querySelector('output');
const picker = (name) => form.querySelector(`[name=${name}]`);

picker('accent').items = Object.keys(accents).map((name) => ({ value: name, swatch: name }));
picker('country').items = countries();
picker('reply').items = ["I'll call you back", "I'm driving", 'Please text me', 'On my way'];
picker('days').summary = (days) => days.map(({ label }) => label.slice(0, 3)).join(', ');

for (const name of ['theme', 'accent']) {
  const control = picker(name);
  // The attribute is what the form resets to, so a reset keeps the look of the site.
  control.setAttribute('value', appearance[name]);
  control.addEventListener('change', () => {
    control.setAttribute('value', control.value);
    setAppearance({ [name]: control.value });
  });
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  output.textContent = `The form would send ${new URLSearchParams(new FormData(form))}`;
});
form.addEventListener('reset', () => (output.defaultValue = ''));
