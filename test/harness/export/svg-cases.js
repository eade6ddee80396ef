// Small SVGs, each using something that browsers draw and librsvg alone does not. All are 100 units square.
const page = (body, root = '') => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" ${root}>${body}</svg>`;
const styled = (css, body = TRIANGLE, root = '') => page(`<style>${css}</style>${body}`, root);

const triangle = (attributes = '') => `<path d="M50 10 90 85H10Z" ${attributes}/>`;
const square = (attributes = '') => `<rect x="20" y="30" width="50" height="40" ${attributes}/>`;
const ring = (attributes) => `<circle cx="50" cy="50" r="40" fill="none" stroke="#e51400" ${attributes}/>`;
const TRIANGLE = triangle('class="a" id="t"');
const TWO = `<g id="one">${triangle()}</g><g id="two"><circle cx="50" cy="55" r="38"/></g>`;
const RAMP = '<stop stop-color="#e51400"/><stop offset="1" stop-color="#0050ef"/>';
const DISCS = '<circle cx="38" cy="50" r="30"/><circle cx="62" cy="50" r="30"/>';
const COVER = '<rect width="100" height="100" fill="#e51400" clip-path="url(#c)"/>';
const word = (attributes = '', letters = 'Ab') =>
  `<text x="50" y="70" font-size="56" font-family="Open Sans" text-anchor="middle" ${attributes}>${letters}</text>`;

/** Stripes, one in each of `fills`. */
const stripes = (...fills) =>
  fills.map((fill, i) => `<rect y="${i * 10}" width="100" height="10" style="fill:#0f0;fill:${fill}"/>`).join('');

/** Nine small copies of a shape, each with one of `styles`. */
const grid = (styles, shape = square) =>
  styles
    .map(
      (style, i) =>
        `<g transform="translate(${(i % 3) * 33} ${Math.floor(i / 3) * 33}) scale(.33)">${shape(`style="fill:#d53;${style}"`)}</g>`,
    )
    .join('');

export const DRAWN_ALIKE = {
  variables: styled(':root{--brand:#e51400;--ink:var(--brand)}path{fill:var(--ink)}'),
  'variables that are missing, invalid or circular': styled(
    ':root{--a:var(--b);--b:var(--a);--n:12px;--rgb:0 80 239}',
    `<g fill="teal">${stripes('var(--no,var(--nor,red))', 'var(--no)', 'var(--n)', 'var(--a,gold)', 'rgb(var(--rgb)/50%)')}</g>`,
  ),
  'variables through <use>': page(
    `<symbol id="s"><rect width="40" height="90" fill="var(--c,gold)"/></symbol><g id="g"><use href="#s"/></g>
     <use href="#g" x="30" style="--c:red"/><use href="#s" x="60" style="--c:blue"/>`,
  ),
  'variables in stops, sizes and @property': styled(
    '@property --r{syntax:"*";inherits:true;initial-value:40px}svg{--to:#0050ef}circle{r:var(--r);cx:50px;cy:50%}',
    '<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="var(--to)"/></linearGradient><circle fill="url(#g)"/>',
  ),
  'modern colours': page(
    stripes(
      'oklch(62% .22 29)',
      'lab(50 -40 20)',
      'color(display-p3 .9 .2 .1)',
      'hwb(200 10% 20%)',
      'color-mix(in oklab,red 30%,blue)',
      'rgb(from teal b r g)',
      'color-mix(in srgb,currentColor,white)',
      'light-dark(navy,white)',
      'CanvasText',
      'nonsense',
    ),
    'color="purple"',
  ),
  'colours out of range': page(stripes('hsl(120,200%,25%)', 'rgb(300,-4,20)', 'oklch(70% .4 150)', 'RGBA(0,0,255,2)')),
  'a dark rule': styled('.a{fill:#e51400}@media (prefers-color-scheme:dark){.a{fill:#fff}}'),
  'a light rule': styled(
    '@media (prefers-color-scheme:light){#two{display:none}}@media (prefers-color-scheme:dark){#one{display:none}}',
    TWO,
  ),
  'light-dark()': styled(':root{color-scheme:light dark}path{fill:light-dark(#e51400,#fff)}'),
  'other conditions': page(
    `<style media="print">path{opacity:.2}</style><style type="text/less">path{display:none}</style>
     <style>@media screen and (not (forced-colors:active)){path{fill:red}}@media not all,print{path{fill:blue}}
     @supports (fill:oklch(0 0 0)) and (not (fill:nonsense)){path{stroke:#000;stroke-width:5}}</style>${TRIANGLE}`,
  ),
  'the cascade': styled(
    `@layer low,high;@layer high{#t{fill:blue;stroke:teal!important}}@layer low{#t{stroke-width:9}}
     path{fill:red;stroke:gold!important}:where(#t){fill:gray}svg>path:not(.b):first-of-type{opacity:.7}.a{opacity:.1}
     path:hover,path:focus{fill:none}path::before,.a{stroke-linejoin:round}path,:nonsense{display:none}`,
    triangle('class="a" id="t" fill="green" style="stroke:pink"'),
  ),
  nesting: styled('g{fill:red;&amp; path{stroke:blue;@media screen{stroke-width:6}}circle{fill:teal;opacity:.5}}', TWO),
  'a rule for svg': styled('svg{opacity:.5;stroke:red;stroke-width:4}'),
  units: page(
    `<rect x="2mm" y="6pt" width=".5in" height="1cm"/><g font-size="10"><rect x="6em" y="1rem" width="calc(50% - 2em)" height="2em"
     style="font-size:120%"/></g><path d="M0 80h100" stroke="red" stroke-width="1pc" stroke-dasharray="3mm,2mm"/>`,
  ),
  'path data in CSS': styled('path{d:path("M10 10H90V50Z")}'),
  'transform-origin': page(square('fill="red" transform="rotate(45)" transform-origin="50 50"')),
  'CSS transforms': page(
    grid([
      'transform:rotate(.1turn);transform-origin:center',
      'transform:rotate(30deg);transform-origin:center;transform-box:fill-box',
      'transform:translate(50%,calc(10% + 8px));transform-box:fill-box',
      'rotate:20deg;scale:.5 1;translate:40px',
      'transform:scale(-1,1);transform-origin:right top;transform-box:fill-box',
      'transform:skewX(20deg) translateZ(0)',
      'transform:rotateY(60deg);transform-origin:50% 50%',
      'transform:rotate(45)',
      'transform:scale(50%);transform-box:stroke-box;stroke:#000;stroke-width:20',
    ]),
  ),
  'lengths with no unit in CSS': page(
    grid([
      'transform:translate(30,20)',
      'transform:rotate(40deg);transform-origin:50 50',
      'filter:blur(9)',
      'clip-path:circle(9)',
      'width:9',
      'stroke:#000;stroke-width:30',
      'font-size:9;height:1em',
      'rx:20',
      'filter:drop-shadow(20 20)',
    ]),
  ),
  'lengths with no unit in a style sheet': styled(
    'rect{width:9;stroke:red;stroke-width:9;font-size:9;height:3em}',
    square(),
  ),
  'transforms with units as attributes': page(
    square('transform="rotate(20deg) translate(9px,2px)"') +
      triangle('fill="red" transform="scale(.5) rotate(.1turn)"'),
  ),
  'the box of a group': page(
    `<symbol id="s" viewBox="0 0 10 10"><circle cx="5" cy="5" r="5"/></symbol>
     <g style="transform:rotate(70deg);transform-box:fill-box;transform-origin:center">
     <path d="M20 20q30-20 30 20z" transform="translate(5 5)"/><use href="#s" x="50" y="50" width="30" height="20"/></g>`,
  ),
  'a turned root': styled(':root{transform:rotate(20deg)}'),
  pathLength: page(ring('stroke-width="12" pathLength="100" stroke-dasharray="75 25" stroke-dashoffset="10"')),
  'pathLength with inherited dashes': page(
    `<defs><rect id="r" x="10" y="10" width="80" height="60" rx="15" pathLength="8"/></defs>
     <use href="#r" fill="none" stroke="red" stroke-width="9" stroke-dasharray="1"/>`,
  ),
  'CSS clip paths': page(
    grid(
      [
        'circle()',
        'circle(30% at left 10px top 5px)',
        'ellipse(40% 20% at 50% 70%)',
        'inset(5px 10% round 12px)',
        'polygon(50% 0,100% 100%,0 calc(100% - 9px))',
        "path('M0 0h50L0 40z')",
        'circle(30px at 30px 30px) view-box',
        'xywh(5px 5px 50% 60%)',
        'rect(5px 30px auto 10px)',
      ].map((shape) => `clip-path:${shape}`),
    ),
  ),
  'clips that overlap': page(`<clipPath id="c">${DISCS}</clipPath>${COVER}`, 'clip-rule="evenodd"'),
  'clips that wind both ways': page(
    `<clipPath id="c" clipPathUnits="objectBoundingBox"><path d="M.1.1h.5v.5H.1z"/><path d="M.4.4v.5h.5V.4z"/></clipPath>${COVER}`,
  ),
  'clips that overlap, with a mask': page(
    `<path id="p" d="M10 10v50h50V10z" fill="red"/><clipPath id="c"><use href="#p" x="9"/>${DISCS}</clipPath>
     <mask id="m">${triangle('fill="#fff"')}</mask><rect width="99" height="99" transform="rotate(9)" clip-path="url(#c)" mask="url(#m)"/>`,
  ),
  'CSS filters': page(
    grid(
      [
        'invert(62%) sepia(71%) saturate(344%) hue-rotate(77deg)',
        'grayscale(1)',
        'brightness(.5)',
        'contrast(40%)',
        'opacity(.4)',
        'blur(6px)',
        'drop-shadow(oklch(50% .2 260) 14px 14px 3px)',
        'drop-shadow(-9px 12px) invert()',
        'nonsense(1)',
      ].map((filter) => `filter:${filter}`),
    ),
  ),
  blending: styled('circle{mix-blend-mode:multiply;fill:gold}path{fill:teal}', TWO),
  'blending as an attribute': page(`${triangle('fill="teal"')}${square('fill="gold" mix-blend-mode="multiply"')}`),
  '<switch>': page(
    `<switch><g systemLanguage="fr">${square()}</g>${triangle('systemLanguage="de, en-US"')}${square('fill="red"')}</switch>
     <switch><g requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"/>${ring('')}</switch>`,
  ),
  'a gradient with a broken link': page(
    `<linearGradient id="g" href="#gone">${RAMP}</linearGradient>${triangle('fill="url(#g)"')}`,
  ),
  'a background': page(triangle('fill="#fff"'), 'style="background:#e51400"'),
  'round corners': styled('svg{border-radius:30%}', COVER),
  'round corners and a background': styled('svg{border-radius:30%;background:teal}', COVER),
  'siblings that do not draw': styled(
    'g>:nth-child(2){fill:red}',
    `<g><desc>Two shapes</desc>${TRIANGLE}${square()}</g>`,
  ),
  'a CSS animation that ends': styled(
    '@keyframes d{to{stroke-dashoffset:0}}circle{stroke-dasharray:300;stroke-dashoffset:300;animation:d 1ms forwards}',
    ring('stroke-width="8"'),
  ),
  'animation elements that end': page(
    `<circle cx="30" cy="50" r="0" style="fill:red"><animate attributeName="r" values="0;9;25" dur="1ms" fill="freeze"/>
     <set attributeName="fill" to="teal"/><set attributeName="opacity" to="0" begin="click"/>
     <animateTransform attributeName="transform" type="translate" to="30 9" dur="1ms" fill="freeze"/></circle>`,
  ),
  'an SVG in an <image>': page(
    `<image x="5" y="5" width="9" height="6" transform="scale(6) skewX(9)" href="data:image/svg+xml,${encodeURIComponent(
      styled('path{fill:oklch(62% .22 29)}'),
    )}"/>`,
  ),
  'a see-through <symbol>': page(`<symbol id="s" opacity=".5">${TRIANGLE}</symbol><use href="#s"/>`),
  'a copy of an <svg>': page(
    '<defs><svg id="s" x="20" y="30"><circle r="50"/></svg></defs><use href="#s" width="40" height="60"/>',
  ),
  'a mask that holds itself': page(
    `<mask id="m">${triangle('fill="#fff" mask="url(#m)"')}</mask>${square('mask="url(#m)"')}`,
  ),
  'an odd list of points': page('<polygon points="10 10 90 20 50 90 7"/>'),
  'dots with square caps': page('<path d="M30 30h0" stroke="red" stroke-width="20" stroke-linecap="square"/>'),
  'context paint': page(
    `<defs><g id="g">${square('fill="context-stroke" stroke="context-fill"')}</g></defs><use href="#g" fill="red" stroke="teal" stroke-width="9"/>`,
  ),
};

/** They need Open Sans in the browser. */
export const WITH_TEXT = {
  'text with a gradient': page(
    `<linearGradient id="g" x2="1" y2="1">${RAMP}</linearGradient>${word('fill="url(#g)"')}`,
  ),
  'text beside modern colours': page(
    `${triangle('style="fill:#fa2000;fill:color(display-p3 .2 .8 .9);stroke:light-dark(red,blue)"')}${word()}`,
  ),
  'the font shorthand': styled(
    '.t{font:600 40px/1.2 "Open Sans",sans-serif;text-transform:uppercase}',
    '<text class="t" x="50%" y="64" text-anchor="middle">Ab</text>',
  ),
  'spans with their own paint': page(
    word('fill="red" stroke="#000"', 'I<tspan fill="teal" dy="-9">o</tspan><tspan visibility="hidden">i</tspan>l'),
  ),
  'text as a clip': page(`<clipPath id="c">${word('transform="rotate(9)"')}</clipPath>${COVER}`),
  'text in a copy': page(
    '<defs><text id="t" y="45">Ab</text></defs><g font-family="Open Sans"><use href="#t" font-size="50" fill="red"/><use href="#t" y="40" font-size="30"/></g>',
  ),
  'text on a path': page(
    '<path id="p" d="M10 70Q50 10 90 70" fill="none"/><text font-size="30" font-family="Open Sans"><textPath href="#p">Round</textPath></text>',
  ),
};

/** Each with what its warning names. */
export const LEFT_OUT = {
  'an endless CSS animation': [
    styled('@keyframes s{to{opacity:0}}path{animation:1s linear infinite s}'),
    /animation that does not come to rest/,
  ],
  'an endless <animate>': [
    page(`<g>${TRIANGLE}<animate attributeName="opacity" to="0" dur="1s" repeatCount="indefinite"/></g>`),
    /animation that does not come to rest/,
  ],
  'a query of the size': [styled('@media (max-width:32px){path{fill:red}}'), /max-width:32px.*depends on the size/],
  'a gradient as a mask': [styled('path{mask-image:linear-gradient(#000,#0000)}'), /"mask" is left out/],
  'a gradient as a background': [styled('svg{background:linear-gradient(red,blue)}'), /"background" is left out/],
  'a gradient by context-fill': [
    page(
      `<linearGradient id="g">${RAMP}</linearGradient><defs><g id="s" fill="context-fill">${DISCS}</g></defs><use href="#s" fill="url(#g)"/>`,
    ),
    /context-fill/,
  ],
  'a gradient in linear light': [
    page(
      `<linearGradient id="g" color-interpolation="linearRGB">${RAMP}</linearGradient>${triangle('fill="url(#g)"')}`,
    ),
    /"color-interpolation" is left out/,
  ],
  perspective: [styled('path{transform:perspective(90px) rotateY(30deg)}'), /three dimensions/],
  'HTML in a <switch>': [
    page(`<switch><foreignObject><p xmlns="http://www.w3.org/1999/xhtml">Hi</p></foreignObject>${TRIANGLE}</switch>`),
    /<foreignObject> is left out/,
  ],
  'a face that is not at hand': [page(word('font-style="italic"')), /nearest face to italic weight 400/],
};
