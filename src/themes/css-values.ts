// The `$names` that every stylesheet can use. They are expanded at build time: nothing here ships as script.
import { accents } from './accents';
import { LUMINANCE_WEIGHTS, MIN_CONTRAST, WHITE_TEXT_LIMIT, darkerThan, lighterThan, luminance } from './contrast';
import { DEFAULT_ACCENT, DISABLED_ALPHA, FONT_STACK, SUBTLE_ALPHA, themes, type ThemeName } from './tokens';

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

const faded = (alpha: number): string => `rgb(from ${foreground} r g b/${alpha})`;

// Each token with its fallback, for pages without theme.css.
export const accent = `var(--phone-accent,${DEFAULT_ACCENT})`;
export const foreground = 'var(--phone-foreground,currentColor)';
export const font = `var(--phone-font,${FONT_STACK})`;
export const subtle = `var(--phone-subtle,${faded(SUBTLE_ALPHA)})`;
export const disabled = `var(--phone-disabled,${faded(DISABLED_ALPHA)})`;

/** White where it is readable on `color`, else black. */
export const contrastOn = (color: string): string =>
  mapChannels(color, () => `clamp(0,(${figure(WHITE_TEXT_LIMIT)} - ${LUMINANCE})*1e6,1)`);

/** `color`, darkened enough to read on the light theme's surfaces, whichever theme is on. */
export const textOnLight = (color: string): string => scaled(color, '0', MAX_ON_LIGHT);

const grey = (hex: string): number => Number.parseInt(hex.length === 4 ? hex[1].repeat(2) : hex.slice(1, 3), 16);
const darkChrome = grey(themes.dark.chrome);
const chromeChannel = `calc(${darkChrome} + r*${figure((grey(themes.light.chrome) - darkChrome) / 255)})`;

// With no theme, light text means a dark page, and dark text a light one.
export const background = `var(--phone-background,${contrastOn(foreground)})`;
export const chrome = `var(--phone-chrome,rgb(from ${contrastOn(foreground)} ${CHANNELS.map(() => chromeChannel).join(' ')}))`;

const derivedContrast = contrastOn(accent);

// With no theme there are no limits to read: a mid-luminance accent takes a quarter of the page's text colour instead.
const derivedText = `color-mix(in srgb,${withLuminance(accent, 'var(--_phone-min,.18)', 'var(--_phone-max,.18)')} var(--_phone-share,72%),currentColor)`;

/**
 * Defines `--_accent-contrast` and `--_accent-text` on `selector`, a child of a control's shadow root.
 * A token that only the theme has set was derived from the accent further up, so it is derived again here.
 */
export const derivedTokens = (selector: string): string =>
  `${selector}{--_contrast:${derivedContrast};--_text:${derivedText};` +
  '--_accent-contrast:var(--phone-accent-contrast,var(--_contrast));--_accent-text:var(--phone-accent-text,var(--_text))}' +
  `@container style(--phone-accent-contrast:var(--_phone-contrast)){${selector}{--_accent-contrast:var(--_contrast)}}` +
  `@container style(--phone-accent-text:var(--_phone-text)){${selector}{--_accent-text:var(--_text)}}`;

/** As `derivedTokens`, for a control that needs `--_accent-contrast` alone. */
export const derivedContrastToken = (selector: string): string =>
  `${selector}{--_contrast:${derivedContrast};--_accent-contrast:var(--phone-accent-contrast,var(--_contrast))}` +
  `@container style(--phone-accent-contrast:var(--_phone-contrast)){${selector}{--_accent-contrast:var(--_contrast)}}`;

// The rest is for theme.css.
export { DEFAULT_ACCENT, FONT_STACK, derivedContrast, derivedText };
export const derivedSubtle = faded(SUBTLE_ALPHA);
export const derivedDisabled = faded(DISABLED_ALPHA);

export const themeTokens = (name: ThemeName): string =>
  [
    `color-scheme:${name}`,
    ...Object.entries(themes[name]).map(([token, value]) => `--phone-${token}:${value}`),
    `--_phone-min:${name === 'dark' ? MIN_ON_DARK : 0}`,
    `--_phone-max:${name === 'dark' ? 1 : MAX_ON_LIGHT}`,
    '--_phone-share:100%',
  ].join(';');

export const accentRules = Object.entries(accents)
  .map(([name, hex]) => `:where([data-phone-accent='${name}']){--phone-accent:${hex}}`)
  .join('\n');
