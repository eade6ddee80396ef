/** The phone's twenty accent colours, by name. */
export const accents = {
  lime: '#a4c400',
  green: '#60a917',
  emerald: '#008a00',
  teal: '#00aba9',
  cyan: '#1ba1e2',
  cobalt: '#0050ef',
  indigo: '#6a00ff',
  violet: '#aa00ff',
  pink: '#f472d0',
  magenta: '#d80073',
  crimson: '#a20025',
  red: '#e51400',
  orange: '#fa6800',
  amber: '#f0a30a',
  yellow: '#e3c800',
  brown: '#825a2c',
  olive: '#6d8764',
  steel: '#647687',
  mauve: '#76608a',
  taupe: '#87794e',
} as const;

export type AccentName = keyof typeof accents;

/** An accent name becomes its colour, winning over a CSS colour of the same name. Anything else passes through. */
export function resolveAccent(color: string): string {
  return Object.hasOwn(accents, color) ? accents[color as AccentName] : color;
}
