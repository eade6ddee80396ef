import { MIN_ROW_HEIGHT } from '../../utils/virtual/layout';
import { EXPAND } from './open-list/motion';

export const expandTime = `${EXPAND}ms`;

/** A height that never falls under a touch target, however small the page's rem. */
export const row = (rem: string): string => `max(${rem}rem,${MIN_ROW_HEIGHT}px)`;

export const twoLines =
  'display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;white-space:normal;overflow-wrap:anywhere;font-size:1.0625rem';
