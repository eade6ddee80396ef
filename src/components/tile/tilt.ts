/** At a corner, in radians. */
const MAX_ANGLE = 0.3;

/** At the centre, in px. */
const MAX_DEPRESSION = 25;

const fromCentre = (share: number): number => Math.min(1, Math.max(0, share)) - 0.5;

/**
 * The transform of a pressed tile: it gives way under the pointer.
 * @param x How far across the tile the pointer is, 0 to 1. Likewise `y`, down.
 */
export function tiltAt(x: number, y: number): string {
  const across = fromCentre(x);
  const down = fromCentre(y);
  const reach = Math.abs(across) + Math.abs(down);
  return `var(--_view) translateZ(${(reach - 1) * MAX_DEPRESSION}px) rotate3d(${-down},${across},0,${reach * MAX_ANGLE}rad)`;
}
