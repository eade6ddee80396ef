import { appearance, setAppearance } from './appearance.js';
import { accents } from './dist/themes/accents.js';

const grid = document.querySelector('phone-tile-grid');
const form = document.querySelector('#look');

for (const name of Object.keys(accents)) {
  const swatch = Object.assign(document.createElement('input'), {
    type: 'radio',
    name: 'accent',
    value: name,
    title: name,
    ariaLabel: name,
  });
  swatch.dataset.phoneAccent = name;
  document.querySelector('#accents').append(swatch);
}

function show() {
  const { theme, accent, wallpaper = 'none' } = appearance;
  for (const [name, value] of Object.entries({ theme, accent, wallpaper })) form.elements[name].value = value;
  grid.wallpaper = wallpaper === 'none' ? undefined : `art/photos/${wallpaper}.svg`;
  grid.paused = form.elements.paused.checked;
}

form.addEventListener('change', ({ target }) => {
  if (target.type === 'radio') setAppearance({ [target.name]: target.value });
  show();
});
show();

// Opening an app clears its count, as on the phone.
grid.addEventListener('click', ({ target }) => {
  if (target.count) target.count = 0;
});

const today = new Date();
document.querySelector('#weekday').textContent = today.toLocaleDateString('en', { weekday: 'short' });
document.querySelector('#day').textContent = today.getDate();
