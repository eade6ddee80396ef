/** The wallpaper is taller than its frame by this share, which is how far it drifts. */
export const DRIFT = 0.2;

/**
 * How far to move the wallpaper down, in px. It drifts up as the grid crosses the viewport.
 * @param frame The wallpaper's frame. It is sticky, but an ancestor that clips without scrolling defeats that, so the
 * result also makes up any distance by which the frame has left the viewport.
 */
export function wallpaperShift(grid: DOMRect, frame: DOMRect, viewportHeight: number): number {
  const progress = Math.min(1, Math.max(0, (viewportHeight - grid.top) / (viewportHeight + grid.height)));
  return Math.max(0, Math.min(-frame.top, grid.bottom - frame.bottom)) - progress * DRIFT * frame.height;
}
