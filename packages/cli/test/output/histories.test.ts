import { expect, test } from 'vitest';
import { createFolder, type Wanted } from './folder';

const PATHS = ['a', 'A', 'a/x', 'A/x', 'a/X', 'a/x/y', 'b', 'b/x', 'b/y/z'];

function seeded(seed: number) {
  return (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below;
}

const overlap = (a: string, b: string) =>
  `${a}/`.toLowerCase().startsWith(`${b}/`.toLowerCase());

/** Whether core would refuse the two in one output. */
const clash = (a: string, b: string) =>
  overlap(a, b) || overlap(b, a) || (a[0] !== b[0] && overlap(a[0]!, b[0]!));

test.each([11, 222, 3333, 44444])(
  'in a random history, no run costs a person a line (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const anyPath = () => PATHS[random(PATHS.length)]!;
    let successes = 0;

    for (let history = 0; history < 5; history++) {
      const folder = createFolder();
      const theirs = () =>
        Object.entries(folder.tree()).filter(([, text]) =>
          text.startsWith('mine'),
        );

      for (let turn = 0; turn < 12; turn++) {
        try {
          const deed = random(8);
          if (deed === 0)
            folder.write({ [`out/${anyPath()}`]: `mine ${turn}` });
          if (deed === 1) folder.write({ [`out/${anyPath()}`]: null });
        } catch (error) {
          // The person picked a path that a file or folder rules out.
          expect(error).toHaveProperty('syscall');
        }

        const wanted: Wanted = {};
        for (const path of [anyPath(), anyPath(), anyPath()]) {
          if (Object.keys(wanted).some((other) => clash(path, other))) continue;
          wanted[path] =
            random(12) === 0 ? { content: 'seed', once: true } : `${random(2)}`;
        }

        const [before, tree] = [theirs(), folder.tree()];
        const plan = await folder.sync(wanted);
        expect(theirs()).toEqual(before);
        if (!plan.ok) {
          expect(folder.tree()).toEqual(tree);
          continue;
        }
        successes++;
        const managed = Object.entries(wanted).filter(
          ([, file]) => typeof file === 'string',
        );
        for (const [path, text] of managed) {
          expect(folder.read(`out/${path}`)).toBe(text);
        }
        expect((await folder.sync(wanted, { check: true })).ok).toBe(true);
      }
    }
    expect(successes).toBeGreaterThan(20);
  },
);
