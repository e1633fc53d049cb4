// Far above what written or generated Java has; past them java-parser runs out of time or memory.

/** Characters of code in one file, without comments and indentation. */
export const MAX_CODE_LENGTH = 4_000_000;

/** Brackets of any kind that are open at once. */
export const MAX_BRACKET_DEPTH = 200;
