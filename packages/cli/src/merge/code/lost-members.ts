import type { Source } from '../../outline/source';
import { classesIn, type ClassNames } from '../../outline/this-uses';
import type { Sides } from '../sides';
import type { MergeFault } from './check-merged';

/** A member that the generator removed, and that the person's lines in its class still use as `this.name`. */
export function findLostMember(
  { edited, generated }: Sides<Source>,
  merged: Source,
): MergeFault | undefined {
  if (!/\bthis\s*\??\./.test(edited.text)) return undefined;
  let sides: Map<string, ClassNames>[] | undefined;
  for (const [within, { members, uses }] of classesIn(merged)) {
    for (const name of uses.keys()) {
      if (members.has(name)) continue;
      sides ??= [edited, generated].map(classesIn);
      const [yours, theirs] = sides.map((classes) => classes.get(within));
      // If the generator uses it too, the class now inherits it.
      if (!yours?.members.has(name) || theirs?.uses.has(name)) continue;
      return {
        summary: `The generator removed \`${name}\`, which your code still uses as \`this.${name}\`.`,
        within,
        offset: yours.uses.get(name),
      };
    }
  }
  return undefined;
}
