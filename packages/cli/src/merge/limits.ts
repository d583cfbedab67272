// Each limit counts work and not time, so that a file gets the same verdict on every machine.

/** A longer file is a conflict if both sides changed it. */
export const MOST_CHARACTERS = 4_000_000;

/** Longer JSON or YAML is merged by lines alone. */
export const MOST_DATA_CHARACTERS = 100_000;

/** A stretch with no unique line, and with more differences than this, counts as one change. */
export const MOST_DIFFERENCES = 500;

/** The steps that the diffs of one comparison may take, after which each stretch is one change. */
export const MOST_DIFF_STEPS = 30_000_000;

/** How many times a stretch between anchors is searched again for anchors of its own. */
export const MOST_ANCHOR_PASSES = 8;

/** Code that is nested deeper than this merges by lines. */
export const MOST_MERGE_DEPTH = 150;

/** Code whose brackets go deeper than this is a conflict, as the parser could run out of stack. */
export const MOST_BRACKET_DEPTH = 500;

/** So is code with a longer chain of operators, calls or `else if`s. */
export const MOST_CHAIN_LINKS = 5000;

/** How many times a file is merged, each time with the imports and declarations that the last found it to need. */
export const MOST_ROUNDS = 4;

/** In code with this many characters, what no side touched is set aside and not parsed. */
export const LEAST_FOLDED = 20_000;
