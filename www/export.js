// The same small.png on each accent. Pressing one makes it the site's.
import { appearance, setAppearance } from './appearance.js';
import { accents } from './dist/themes/accents.js';

const buttons = Object.keys(accents).map((name) => {
  const button = document.createElement('button');
  const picture = Object.assign(new Image(159, 159), { src: 'tiles/sample-icon/small.png', alt: '' });
  picture.className = 'plate';
  picture.dataset.phoneAccent = button.value = name;
  button.append(picture, name);
  button.addEventListener('click', () => {
    setAppearance({ accent: name });
    markChoice();
  });
  return button;
});

function markChoice() {
  for (const button of buttons) button.setAttribute('aria-pressed', button.value === appearance.accent);
}

markChoice();
document.querySelector('#accents').append(...buttons);
