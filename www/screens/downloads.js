import { html, refsOf } from '../app/html.js';

const STEPS = 20;

const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** Pretend jobs. Each is given the progress indicator. */
const JOBS = {
  mail: (progress) => progress.track(pause(3300), 'mail'),
  photos: (progress) => download(progress, 'photos', 5500),
  maps: (progress) => download(progress, 'maps', 7500),
};

async function download(progress, name, ms) {
  for (let step = 0; step < STEPS; step++) {
    progress.show(name, { text: name, value: step / STEPS });
    await pause(ms / STEPS);
  }
  progress.hide(name);
}

export function downloads() {
  const screen = html`<phone-page app-name="flatphone" heading="Downloads">
    <phone-progress-indicator data-ref="progress"></phone-progress-indicator>
    <article>
      <h2>mail <phone-wait-spinner data-ref="mail" label="loading mail"></phone-wait-spinner></h2>
      <h2>photos <phone-wait-spinner data-ref="photos" label="loading photos"></phone-wait-spinner></h2>
      <h2>maps <phone-wait-spinner data-ref="maps" label="loading maps"></phone-wait-spinner></h2>
      <p class="note">
        Three pretend jobs share the bar. Mail cannot tell how far it is, so the dots run until it ends; then the bar
        shows the mean of the others.
      </p>
    </article>
    <phone-app-bar slot="bar">
      <phone-app-bar-button data-ref="again" icon="/art/icons/sync.svg" label="again"></phone-app-bar-button>
      <a slot="menu" href="/">start</a>
    </phone-app-bar>
  </phone-page>`;
  const { progress, again, ...spinners } = refsOf(screen);

  function runAll() {
    for (const [name, spinner] of Object.entries(spinners)) if (!spinner.active) spinner.track(JOBS[name](progress));
  }
  again.addEventListener('click', runAll);
  runAll();
  return screen;
}
