/** A stylesheet's half of `followHolds`. iOS shows its callout and selects a word with no event that could stop it. */
export const holdRules =
  '@supports (-webkit-touch-callout:none){:host{-webkit-touch-callout:none;-webkit-user-select:none}}';
