export interface PageTurnDetail {
  /** Whether the move is to a page that was behind. */
  back: boolean;
}
