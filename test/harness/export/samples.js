// One mark, a ring with a bar at its top right, saved in the ways that designers hand icons over.
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';

/** Its ink spans 0 to 80 across and 0 to 60 down. */
export const MARK_PATH =
  'M0 30a30 30 0 1 1 60 0a30 30 0 1 1-60 0zm10 0a20 20 0 1 0 40 0a20 20 0 1 0-40 0zM68 0h12v40H68z';
export const MARK = `<path d="${MARK_PATH}"/>`;

export const svg = (body, attributes = 'viewBox="-10 -20 100 100"') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`);

export const PLAIN = svg(MARK);

const utf16 = (text) => Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>\r\n${text}`, 'utf16le');

export const SVG_SAMPLES = {
  'inkscape.svg': `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<svg width="210mm" height="297mm" viewBox="0 0 210 297" sodipodi:docname="mark.svg"
   xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
   xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"
   xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
   xmlns="http://www.w3.org/2000/svg" xmlns:svg="http://www.w3.org/2000/svg">
  <sodipodi:namedview pagecolor="#336699" inkscape:pageopacity="1"><inkscape:grid type="xygrid"/></sodipodi:namedview>
  <metadata><rdf:RDF><rdf:Description rdf:about=""/></rdf:RDF></metadata>
  <g inkscape:groupmode="layer" inkscape:label="sketch" style="display:none"><rect width="210" height="297"/></g>
  <g inkscape:groupmode="layer" transform="translate(40,90)"><svg:path style="fill:#1a1a1a;stroke:none" d="${MARK_PATH}"/></g>
  <g opacity="0.5"><rect x="-3000" width="20" height="20"/><rect x="-2990" width="20" height="20"/></g>
</svg>`,
  'illustrator.svg': Buffer.from(
    `<?xml version="1.0" encoding="iso-8859-1"?>\r
<!-- Größe: <groß> -->\r
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [\r
  <!ENTITY ns_svg "http://www.w3.org/2000/svg">\r
  <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">\r
  <!ENTITY st1 "font-family:'Myriad';stroke:none;">\r
]>\r
<svg version="1.1" id="Ébauche_1" xmlns="&ns_svg;" xmlns:i="&ns_ai;" x="0px" y="0px" width="80px" height="60px"
  viewBox="0 0 80 60" style="enable-background:new 0 0 80 60;" xml:space="preserve">
<style type="text/css"><![CDATA[ .st0{fill:#231F20;} .caché{fill:none;} ]]></style>
<switch>
  <foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef/></foreignObject>
  <g i:extraneous="self"><rect class="caché" width="80" height="60"/><path class="st0" style="&st1;" d="${MARK_PATH}"/></g>
</switch><i:pgf>eJzs</i:pgf>
</svg>`,
    'latin1',
  ),
  'figma.svg': svg(
    `<g clip-path="url(#clip0_1_2)"><path d="${MARK_PATH}M68 -30h12v31H68z" fill="#0D0D0D"/></g>
     <defs><clipPath id="clip0_1_2"><rect width="80" height="60" fill="white"/></clipPath></defs>`,
    'width="120" height="120" viewBox="-20 -30 120 120" fill="none"',
  ),
  'strokes.svg': svg(
    '<circle cx="30" cy="30" r="25" stroke-width="10"/><path d="M74 0v40" stroke-width="12"/>',
    'viewBox="-10 -20 100 100" fill="none" stroke="currentColor"',
  ),
  'no-viewbox.svg': svg(`<g transform="translate(9 7)">${MARK}</g>`, 'width="100" height="75pt"'),
  'no-size.svg': svg(MARK, 'viewBox="0,0,80,60"'),
  'percent-size.svg': svg(MARK, 'width="100%" height="100%" viewBox="0 0 90 90"'),
  'no-page.svg': svg(`<g transform="translate(-30 400)">${MARK}</g>`, ''),
  'offset-viewbox.svg': svg(`<g transform="translate(500 -900)">${MARK}</g>`, 'viewBox="480 -960 130 140"'),
  'big-page.svg': svg(`<g transform="translate(3700 210)">${MARK}</g>`, 'viewBox="0 0 4000 3000"'),
  'speck-on-a-page.svg': svg(`<g transform="translate(70000 900)">${MARK}</g>`, 'viewBox="0 0 200000 200000"'),
  'tiny-units.svg': svg(`<g transform="scale(.001234)">${MARK}</g>`, 'viewBox="0 0 .1 .1"'),
  'use-symbol.svg': svg(
    `<symbol id="m" viewBox="0 0 80 60">${MARK}</symbol><use xl:href="#m" x="2" y="3" width="16" height="12"/>`,
    'xmlns:xl="http://www.w3.org/1999/xlink" viewBox="0 0 24 24"',
  ),
  'from-a-page.svg': `  <svg class="icon" viewbox="-10 -20 100 100" style="width:1em;height:1em;background:#fff" aria-hidden="true">
    <title>ring&nbsp;and bar</title><defs><path id="p" d="${MARK_PATH}"/></defs><use xlink:href="#p"></use></svg>`,
  'mirrored-root.svg': svg(
    `<g transform="matrix(-1 0 0 1 80 0)">${MARK}</g>`,
    'viewBox="0 0 80 60" transform="scale(-1 1)"',
  ),
  'css-variables.svg': svg(`<style>:root{--ink:#111} svg{fill:none} path{fill:var(--ink,#111)}</style>${MARK}`),
  'masked.svg': svg(
    `<mask id="m"><g fill="#fff">${MARK}</g></mask><rect x="-10" y="-20" width="100%" height="100%" mask="url(#m)"/>`,
  ),
  'bom.svg': `\uFEFF${PLAIN}`,
  'utf-16le.svg': utf16(PLAIN),
  'utf-16be.svg': utf16(PLAIN).swap16(),
  'utf-16-unmarked.svg': utf16(PLAIN).subarray(2),
  'zipped.svgz': gzipSync(PLAIN),
  'UPPER.SVG': PLAIN,
  'really-svg.png': PLAIN,
  'mon icône (2) [été].svg': PLAIN,
};

/** The mark 400 pixels wide, off centre on a canvas of 600 x 500. */
export const raster = (body = MARK) => sharp(svg(body, 'width="600" height="500" viewBox="-10 -30 120 100"'));

export const onBackdrop = (color, body = MARK) =>
  `<rect x="-10" y="-30" width="120" height="100" fill="${color}"/>${body}`;

export const RASTER_SAMPLES = {
  'rgba.png': () => raster().png(),
  'palette.png': () => raster().png({ palette: true }),
  'grey-alpha.png': () => raster().toColorspace('b-w').png(),
  '16-bit.png': () => raster().toColorspace('rgb16').png(),
  '16-bit-grey.png': () => raster().toColorspace('grey16').png(),
  'interlaced.png': () => raster().png({ progressive: true }),
  'lossless.webp': () => raster().webp({ lossless: true }),
  'lossy.webp': () => raster().webp({ quality: 70 }),
  'really-png.svg': () => raster().png(),
};

/** A photo's stand-in: red, green, blue and yellow quarters, clockwise from the top left. */
export const quarters = (width, height) =>
  sharp(
    svg(
      '<path d="M0 0h1v1H0z" fill="#d00"/><path d="M1 0h1v1H1z" fill="#0a0"/>' +
        '<path d="M1 1h1v1H1z" fill="#00d"/><path d="M0 1h1v1H0z" fill="#ee0"/>',
      `width="${width}" height="${height}" viewBox="0 0 2 2" preserveAspectRatio="none"`,
    ),
  );

/** A stand-in with a photo's soft forms and grain. */
export function photo(side) {
  const { imul, sin } = Math;
  const wave = (i) => sin((((i / 3) % side) * 9) / side + (i % 3)) * sin((i * 2) / side ** 2 + (i % 3));
  const grain = (i) => imul(imul(i, i) ^ (i >> 3), 2654435761) >>> 27;
  const pixels = Buffer.alloc(side * side * 3).map((_, i) => 110 + 90 * wave(i) + grain(i));
  return sharp(pixels, { raw: { width: side, height: side, channels: 3 } });
}
