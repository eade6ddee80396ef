// The `$names` that every stylesheet can use. They are expanded at build time: nothing here ships as script.
import { LUMINANCE_WEIGHTS, MIN_CONTRAST, WHITE_TEXT_LIMIT, darkerThan, lighterThan } from '../utils/art/luminance';
import { accents } from './accents';
import { contrastColor, luminance } from './contrast';
import {
  DEFAULT_ACCENT,
  DISABLED_ALPHA,
  FONT_STACK,
  RELATIVE_COLOR,
  SUBTLE_ALPHA,
  themes,
  type ThemeName,
} from './tokens';

const figure = (value: number): string => String(Number(value.toFixed(5)));

/** Aims a little high, so that rounding to 8 bits a channel cannot fall short. */
const TEXT_CONTRAST = MIN_CONTRAST + 0.06;

// Chrome is nearer to mid grey than the background is, so text that reads on it reads on both.
const MIN_ON_DARK = figure(lighterThan(luminance(themes.dark.chrome), TEXT_CONTRAST));
const MAX_ON_LIGHT = figure(darkerThan(luminance(themes.light.chrome), TEXT_CONTRAST));

const CHANNELS = ['r', 'g', 'b'];
const clipped = (channel: string): string => `clamp(0,${channel},1)`;
const LUMINANCE = `(${CHANNELS.map((channel, i) => `${LUMINANCE_WEIGHTS[i]}*${clipped(channel)}`).join(' + ')})`;

/** An opaque colour made by one formula on each channel of `color`, in linear light. */
const mapChannels = (color: string, formula: (channel: string) => string): string =>
  `color(from ${color} srgb-linear ${CHANNELS.map((channel) => formula(clipped(channel))).join(' ')}/1)`;

/** `color`, dimmed or brightened toward a luminance between `min` and `max`, as far as it keeps its saturation. */
const scaled = (color: string, min: string, max: string): string =>
  mapChannels(
    color,
    (c) => `calc(${c}*min(clamp(${min},${LUMINANCE},${max})/max(1e-6,${LUMINANCE}),1/clamp(1e-6,max(r,g,b),1)))`,
  );

/** As `scaled`, then mixed with as much white as it still needs to reach `min`. White alone would wash it out. */
const withLuminance = (color: string, min: string, max: string): string =>
  mapChannels(
    scaled(color, min, max),
    (c) => `calc(${c} + (1 - ${c})*max(0,${min} - ${LUMINANCE})/(1.0001 - ${LUMINANCE}))`,
  );

const faded = (color: string, alpha: number | string): string => `rgb(from ${color} r g b/${alpha})`;

const IS_DARK = `clamp(0,(${figure(WHITE_TEXT_LIMIT)} - ${LUMINANCE})*1e6,1)`;

/** The answer is worked out in one channel and copied to the others, as each tile pays for parsing the formula. */
const blackOrWhiteOn = (color: string): string =>
  `color(from color(from ${color} srgb-linear ${IS_DARK} 0 0/1) srgb-linear r r r)`;

/**
 * A relative colour, or its stand-in where the browser has none. A value with `var()` in it fails only once it has won
 * the cascade, so an earlier declaration is no fallback. `plainColors` defines the stand-ins, in such browsers alone.
 */
const orPlain = (name: string, relative: string): string => `var(--_plain-${name},${relative})`;

// Each token with its fallback, for pages without theme.css.
export const accent = `var(--phone-accent,${DEFAULT_ACCENT})`;
export const foreground = 'var(--phone-foreground,currentColor)';
export const font = `var(--phone-font,${FONT_STACK})`;
export const derivedSubtle = orPlain('subtle', faded(foreground, SUBTLE_ALPHA));
export const derivedDisabled = orPlain('disabled', faded(foreground, DISABLED_ALPHA));
export const subtle = `var(--phone-subtle,${derivedSubtle})`;
export const disabled = `var(--phone-disabled,${derivedDisabled})`;

/** White where it is readable on `color`, else black. Its stand-in suits the accent. */
export const contrastOn = (color: string): string => orPlain('contrast', blackOrWhiteOn(color));

/** `color`, darkened enough to read on the light theme's surfaces, whichever theme is on. Its stand-in is the accent's. */
export const textOnLight = (color: string): string => orPlain('on-light', scaled(color, '0', MAX_ON_LIGHT));

/** The `l` of `lch()`, for all but the darkest luminances. */
const lightness = (luminance: number): string => figure(116 * Math.cbrt(luminance) - 16);

/** One of two greys, by its lightness: the first behind light text, and the second behind dark. */
const behindText = (dark: string, light: string): string =>
  `lch(from ${foreground} clamp(${dark},(${lightness(WHITE_TEXT_LIMIT)} - l)*1e6,${light}) 0 0/1)`;

const derivedChrome = behindText(lightness(luminance(themes.dark.chrome)), lightness(luminance(themes.light.chrome)));

// With no theme, light text means a dark page, and dark text a light one.
export const background = `var(--phone-background,${orPlain('background', behindText('0', '100'))})`;
export const chrome = `var(--phone-chrome,${orPlain('chrome', derivedChrome)})`;

export const derivedContrast = contrastOn(accent);

// With no theme there are no limits to read: a mid-luminance accent takes a quarter of the page's text colour instead.
export const derivedText = orPlain(
  'text',
  `color-mix(in srgb,${withLuminance(accent, 'var(--_phone-min,.18)', 'var(--_phone-max,.18)')} var(--_phone-share,72%),currentColor)`,
);

/** Holds in a browser that lacks relative colours, or has only part of them. */
export const noRelativeColors = `not (color:${RELATIVE_COLOR})`;

/** How much white or black makes every named accent readable on the dark or the light theme's surfaces. */
const TINTS = { dark: '#fff 45%', light: '#000 57%' };

/** The light theme's text is translucent already, and mixing multiplies the two. */
const PLAIN_SUBTLE_SHARE = '70%';

const PLAIN_SURFACES = { background: 'Canvas', chrome: 'color-mix(in srgb,CanvasText 13%,Canvas)' };

const standIns = (colors: Record<string, string>): string =>
  Object.entries(colors)
    .map(([name, color]) => `--_plain-${name}:${color}`)
    .join(';');

/** The stand-ins, other than that for `contrastOn`. */
export const plainTokens = standIns({
  subtle: `color-mix(in srgb,${foreground} ${PLAIN_SUBTLE_SHARE},#0000)`,
  disabled: `color-mix(in srgb,${foreground} ${DISABLED_ALPHA * 100}%,#0000)`,
  text: `color-mix(in srgb,${accent},var(--_phone-tint,currentColor 60%))`,
  'on-light': `color-mix(in srgb,${accent},${TINTS.light})`,
  ...PLAIN_SURFACES,
});

const PLAIN_CONTRAST = '--_plain-contrast:var(--_phone-contrast,#fff)';

/** Defines the stand-ins on `selector`. theme.css defines them too, so this is for pages without it. */
export const plainColors = (selector: string, tokens: string = plainTokens): string =>
  `@supports ${noRelativeColors}{${selector}{${PLAIN_CONTRAST};${tokens}}}`;

/** As `plainColors`, for a control that needs only the background and the chrome. */
export const plainSurfaces = (selector: string): string =>
  `@supports ${noRelativeColors}{${selector}{${standIns(PLAIN_SURFACES)}}}`;

/** Holds where a token is as the theme set it, which keeps a private copy. */
const asThemed = (token: string, copy: string = token): string => `style(--phone-${token}:var(--_phone-${copy}))`;

/** A token that only the theme has set was derived from the accent further up, so it is derived again on `selector`. */
const derivedAgain = (selector: string, name: string, formula: string): string =>
  `${selector}{--_${name}:${formula};--_accent-${name}:var(--phone-accent-${name},var(--_${name}))}` +
  `@container ${asThemed(`accent-${name}`, name)}{${selector}{--_accent-${name}:var(--_${name})}}`;

/** Defines `--_accent-contrast`, `--_accent-text` and the stand-ins on `selector`, a child of a control's shadow root. */
export const derivedTokens = (selector: string): string =>
  derivedAgain(selector, 'contrast', derivedContrast) +
  derivedAgain(selector, 'text', derivedText) +
  plainColors(selector);

/** As `derivedTokens`, for a control that needs `--_accent-contrast` alone. */
export const derivedContrastToken = (selector: string): string =>
  derivedAgain(selector, 'contrast', derivedContrast) + plainColors(selector, '');

/**
 * Colours `selector` like the text around the control, unless the page has set `--phone-foreground` nearer than the
 * theme. It is for what is drawn straight on the page: a button, or a framework's `body`, need not be in the theme's colours.
 */
export const inkOfPage = (selector: string): string =>
  `${selector}{color:var(--_phone-ink,${foreground})}` +
  `@container not ${asThemed('foreground')}{${selector}{color:${foreground}}}`;

/** Text that is grey already fades less than black or white does. */
const subtleAlpha = `calc(${SUBTLE_ALPHA} + min(g,255 - g)/255)`;

const fadedInkOfPage = (selector: string, token: string, color: string, alpha: number | string): string =>
  `${selector}{color:${color}}` +
  `@container ${asThemed('foreground')} and ${asThemed(token)}{${selector}{color:${faded('var(--_phone-ink)', alpha)}}}`;

/** As `inkOfPage`, for subtle text. */
export const subtleInkOfPage = (selector: string): string => fadedInkOfPage(selector, 'subtle', subtle, subtleAlpha);

/** As `inkOfPage`, for a control that is disabled. */
export const disabledInkOfPage = (selector: string): string =>
  fadedInkOfPage(selector, 'disabled', disabled, DISABLED_ALPHA);

/** Keeps a background that is part of the drawing when the page is printed. */
export const printed = '-webkit-print-color-adjust:exact;print-color-adjust:exact';

// The rest is for theme.css.
export { DEFAULT_ACCENT, FONT_STACK };

export const themeTokens = (name: ThemeName): string =>
  [
    `color-scheme:${name}`,
    ...Object.entries(themes[name]).map(([token, value]) => `--phone-${token}:${value}`),
    `--_phone-min:${name === 'dark' ? MIN_ON_DARK : 0}`,
    `--_phone-max:${name === 'dark' ? 1 : MAX_ON_LIGHT}`,
    '--_phone-share:100%',
    `--_phone-tint:${TINTS[name]}`,
  ].join(';');

const withAccent = (name: string): string => `[data-phone-accent='${name}']`;

export const accentRules = Object.entries(accents)
  .map(([name, hex]) => `:where(${withAccent(name)}){--phone-accent:${hex}}`)
  .join('\n');

/** Selects the elements whose named accent takes black text. */
export const lightAccents = Object.keys(accents)
  .filter((name) => contrastColor(name) === '#000000')
  .map(withAccent)
  .join();
