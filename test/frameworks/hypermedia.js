// Turbo and htmx in a test page.
import { ready } from '../harness/index.js';

export const TURBO = `<script type="module" src="/libraries/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>
  <meta name="turbo-refresh-method" content="morph">`;
export const HTMX = '<script src="/libraries/htmx.org/dist/htmx.js"></script>';

/** Runs a statement in the page, and waits for the event that ends what it starts. */
export async function until(page, event, statement) {
  await page.evaluate(
    `new Promise((done) => { addEventListener('${event}', () => done(), { once: true }); ${statement} })`,
  );
  await ready(page);
}
export const refresh = (page) => until(page, 'turbo:morph', "Turbo.visit(location.href, { action: 'replace' })");
