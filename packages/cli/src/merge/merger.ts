// All that the plan uses of this folder, as one module that loads on demand.
export { firstMarkerLine, keepYourSide, markDifferences } from './markers';
export { mergeText } from './merge';
export { keepsNames } from './same-names';
