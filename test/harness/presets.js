// Options and markup that many test pages share.

/** A phone's screen. Add `touch: true` for a finger, which also makes the page's pointer coarse. */
export const PHONE = { width: 360, height: 640 };

/** For `media`: nothing moves. */
export const STILL = { 'prefers-reduced-motion': 'reduce' };

export const CONTROLS_LINK = '<link rel=stylesheet href=/dist/controls.css>';
export const NO_WATCHER = '<script>delete window.CloseWatcher</script>';
export const TALL = '<div style="height: 2000px"></div>';
