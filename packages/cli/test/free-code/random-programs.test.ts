import { defineDir, defineFile } from '@tscgen/core';
import { transformSync } from 'oxc-transform';
import { expect, it } from 'vitest';
import { verify } from '../../src/verify/verify';
import { randomProgram, RUNTIME } from './programs';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 2000);
const SEED = Number(process.env.PROPERTY_SEED ?? 0);

function run(path: string, text: string) {
  const jsx = { runtime: 'classic', pragma: 'h', pragmaFrag: 'Box' } as const;
  // As a file would hold it, where a lone surrogate is lost.
  const { code, errors } = transformSync(path, Buffer.from(text).toString(), {
    jsx,
  });
  expect(errors, text).toEqual([]);
  const seen = [];
  new Function('out', `${RUNTIME}${code}\nmain();`)(
    (value) => void seen.push(value),
  );
  return seen;
}

it(
  'puts data where the parser finds it, and gives it back whole at run time',
  async () => {
    let refused = 0;
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      let program;
      try {
        program = randomProgram(seed);
        String(program.main);
      } catch (error) {
        // Such as `<Box>//${text}</Box>, 1`, which may be a cast and a comment.
        if (error.code !== 'unsafe-splice')
          throw new Error(`Seed ${seed}`, { cause: error });
        refused++;
        continue;
      }
      const { path, main, expected } = program;
      const files = await defineDir({ [path]: defineFile(main) }).materialize();
      const text = files[0].content as string;
      expect(() => verify(files), `Seed ${seed}\n${text}`).not.toThrow();
      expect(run(path, text), `Seed ${seed}\n${text}`).toEqual(expected);
    }
    if (process.env.PROPERTY_RUNS) console.log(`${refused} of ${RUNS} refused`);
    expect(refused / RUNS).toBeLessThan(0.002);
  },
  process.env.PROPERTY_RUNS ? 0 : undefined,
);
