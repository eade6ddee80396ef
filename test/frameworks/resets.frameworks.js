// Every control beside a stylesheet that colours the page its own way.
import { readEntries, sampleOf } from '../../scripts/components.js';
import { useBrowser } from '../harness/index.js';
import { LIBRARIES } from './bundle.js';

const session = useBrowser(LIBRARIES);

/** In the page: the controls' texts that are light on a light ground, or dark on a dark one. */
function lostTexts() {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const paint = (color) => {
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    return { light: red + green + blue > 382, opaque: alpha > 127 };
  };
  const outer = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode.host;
  const groundOf = (node) => {
    const ground = paint(getComputedStyle(node).backgroundColor);
    return ground.opaque ? ground : groundOf(outer(node));
  };
  const texts = [...document.querySelectorAll('*')]
    .flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll('[part], [part] *') ?? [])])
    .filter((node) => node.checkVisibility() && node.firstChild instanceof Text && node.textContent.trim());
  const lost = texts.filter((node) => paint(getComputedStyle(node).color).light === groundOf(node).light);
  return { seen: texts.length, lost: lost.map((node) => `${node.getRootNode().host.localName}: ${node.textContent}`) };
}

test("on Bootstrap's white body, no text of a dark theme is lost", async () => {
  // A tile paints its plate behind its text, not around it. tiles.frameworks.js has those.
  const controls = readEntries().filter(({ name, tags }) => tags.length && !name.startsWith('tile'));
  const page = await session.open(controls.map(sampleOf).join(''), {
    head: '<link rel=stylesheet href=/libraries/bootstrap/dist/css/bootstrap-reboot.css>',
  });
  const { seen, lost } = await page.evaluate(lostTexts);
  expect(seen).toBeGreaterThanOrEqual(controls.length);
  expect(lost).toEqual([]);
});
