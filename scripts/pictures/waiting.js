// The spinner and the progress indicator, in both themes, held at one moment.
const halves = (
  html,
) => `<style>body { display: flex; margin: 0 } body > div { flex: 1; padding: 24px; display: grid; gap: 16px }</style>
  <div data-phone-theme=dark data-phone-accent=cyan>${html}</div><div data-phone-theme=light data-phone-accent=magenta>${html}</div>`;

const PICTURES = {
  'wait-spinner': `<div style="display: flex; align-items: center; gap: 24px">
    <phone-wait-spinner active style="width: 96px"></phone-wait-spinner>
    <phone-wait-spinner active accent>fetching mail</phone-wait-spinner></div>`,
  'progress-indicator': `<phone-progress-indicator active text="mail, photos"></phone-progress-indicator>
    <phone-progress-indicator active text="downloading maps" value=0.6></phone-progress-indicator>`,
};

export default async function draw({ open, save }) {
  for (const [name, html] of Object.entries(PICTURES)) {
    const page = await open(halves(html), { width: 760, scale: 2 });
    await page.$$eval('[hydrated]', (controls) => {
      for (const animation of controls.flatMap(({ shadowRoot }) => shadowRoot.getAnimations())) {
        animation.pause();
        animation.currentTime = 1700;
      }
    });
    await save(name, await (await page.$('body')).screenshot());
  }
}
