// The site's theme and accent, shared by its pages and kept between visits.
const KEY = 'flatphone-demo';
const DEFAULTS = { theme: 'dark', accent: 'cobalt' };

function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const appearance = { ...DEFAULTS, ...stored() };

function apply() {
  Object.assign(document.documentElement.dataset, { phoneTheme: appearance.theme, phoneAccent: appearance.accent });
}

/** Changes some of the settings, such as `{ accent: 'lime' }`. */
export function setAppearance(changes) {
  Object.assign(appearance, changes);
  apply();
  try {
    localStorage.setItem(KEY, JSON.stringify(appearance));
  } catch {
    // With storage off, the change lasts for this page only.
  }
}

apply();
