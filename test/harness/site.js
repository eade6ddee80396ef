// A loopback server for pages written in a test or benchmark, beside the built library and the demo app.
import { SITE, serve } from '../../scripts/serve.js';

export const LAZY_SCRIPT = '<script type="module" src="/dist/flatphone/flatphone.esm.js"></script>';
export const BUNDLED_SCRIPT = '<script type="module" src="/dist/define/index.js"></script>';

/** For `each`: a name, and the `script` of a page. */
export const BUILDS = [
  ['lazy', LAZY_SCRIPT],
  ['bundled', BUNDLED_SCRIPT],
];

const HTML = 'text/html; charset=utf-8';

/** A page with theme.css, fonts.css and every tag. `theme: null` leaves theme.css out. */
export function pageOf(
  body,
  { theme = 'dark', accent, lang = 'en', dir = 'ltr', head = '', script = LAZY_SCRIPT } = {},
) {
  const themed = `${theme ? ` data-phone-theme="${theme}"` : ''}${accent ? ` data-phone-accent="${accent}"` : ''}`;
  return `<!doctype html><html lang="${lang}" dir="${dir}"${themed}><head><meta charset="utf-8"><title>test</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${theme ? '<link rel="stylesheet" href="/dist/theme.css">' : ''}<link rel="stylesheet" href="/dist/fonts.css">
    ${head}${script}</head><body>${body}</body></html>`;
}

/**
 * @param mounts More folders to serve, as URL prefix to folder.
 * @param options `app` serves the demo app at all its addresses. With `cache`, the browser may keep the built library.
 * `fallback()` gives the HTML for every address that names no file.
 */
export async function startSite(mounts = {}, { app, cache = false, fallback } = {}) {
  const files = new Map([['/favicon.ico', { body: '', headers: {} }]]);
  const requested = [];
  const server = await serve(
    { ...mounts, '/node_modules': 'node_modules', ...SITE, ...mounts },
    {
      app,
      handle(request, response) {
        requested.push(request.url);
        if (cache && request.url.startsWith('/dist/')) response.setHeader('cache-control', 'max-age=3600');
        const path = decodeURIComponent(request.url.split('?')[0]);
        const isRoute = fallback && !path.includes('.');
        const file = isRoute ? { body: fallback(), headers: { 'content-type': HTML } } : files.get(path);
        if (file) response.writeHead(200, file.headers).end(file.body);
        return Boolean(file);
      },
    },
  );
  const add = (path, body, type, headers = {}) => {
    files.set(path, { body, headers: { 'content-type': type, ...headers } });
    return server.origin + path;
  };
  return {
    ...server,
    requested,
    /** Serves `body` at `path` and returns its address. */
    add,
    addPage: (html, headers) => add(`/page-${files.size}.html`, html, HTML, headers),
  };
}
