export const GRID_COLUMNS = 4;
