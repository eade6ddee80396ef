/** Runs `action` in the frame after the next one, which has by then been painted. */
export function afterNextPaint(action: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(action));
}
