const bar = document.querySelector('phone-progress-indicator');
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

const STEPS = 20;

/** A pretend download that reports its progress. */
async function download(name, ms) {
  for (let step = 0; step < STEPS; step++) {
    bar.show(name, { text: name, value: step / STEPS });
    await pause(ms / STEPS);
  }
  bar.hide(name);
}

const jobs = {
  mail: () => bar.track(pause(3300), 'mail'),
  photos: () => download('photos', 5500),
  maps: () => download('maps', 7500),
};

async function refresh(name) {
  const spinner = document.querySelector(`#${name} phone-wait-spinner`);
  if (!spinner.active) await spinner.track(jobs[name]());
}

const refreshAll = () => Object.keys(jobs).forEach(refresh);

await Promise.all(['phone-progress-indicator', 'phone-wait-spinner'].map((tag) => customElements.whenDefined(tag)));
for (const name of Object.keys(jobs))
  document.querySelector(`#${name} button`).addEventListener('click', () => refresh(name));
document.querySelector('#all').addEventListener('click', refreshAll);
refreshAll();
