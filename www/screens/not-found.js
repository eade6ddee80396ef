import { html } from '../app/html.js';

export const notFound = () =>
  html`<phone-page app-name="flatphone" heading="Not found">
    <p>There is nothing at this address. It may have been deleted.</p>
    <p><a href="/">Go to Start</a></p>
  </phone-page>`;
