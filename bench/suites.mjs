// What is timed, and the target for each ratio.
import { chains } from './timing/chains.mjs';
import { github } from './timing/github.mjs';
import { merges, SHAPES } from './timing/merge.mjs';
import { growth, models, reruns } from './timing/models.mjs';
import { watch } from './timing/watch.mjs';
import { yaml } from './timing/yaml.mjs';

/** A number gives a slow peer fewer runs. */
const PEERS = {
  floor: undefined,
  'ts-factory': undefined,
  'strings-oxfmt': 3,
  'ts-poet': 3,
  'ts-morph': 3,
  'strings-prettier': 3,
};

/** Each target is the most that `side` may take, as a share of what `of` takes. */
export const suites = {
  models: {
    title: '10,000 models',
    run: () => models(10_000, PEERS, reruns(10_000)),
    targets: [
      { side: 'tscgen', of: 'ts-factory', seconds: 0.75, megabytes: 1 },
      { side: 'tscgen, unchanged', of: 'tscgen', seconds: 1 },
      { side: 'tscgen --check', of: 'tscgen', seconds: 1 },
    ],
  },
  // Alloy's time grows faster than the work, so it stops at this size.
  thousand: {
    title: '1,000 models',
    run: () => models(1000, { ...PEERS, alloy: 3 }),
    targets: [],
  },
  startup: {
    title: '1 model',
    run: () => models(1, { ...PEERS, alloy: 3 }),
    targets: [{ side: 'tscgen', of: 'ts-factory', seconds: 0.75 }],
  },
  growth: {
    title: 'Ten times the models',
    run: () => growth(10_000, 100_000),
    targets: [
      {
        side: '100,000 models',
        of: '10,000 models',
        seconds: 12,
        megabytes: 10,
      },
    ],
  },
  chains: {
    title: 'Ten times the `add…` calls',
    run: () => chains(2000, 20_000),
    targets: [{ side: '20,000 calls', of: '2,000 calls', seconds: 15 }],
  },
  github: {
    title: "GitHub's API description",
    run: github,
    targets: [
      { side: 'tscgen', of: 'openapi-typescript', seconds: 0.4, megabytes: 1 },
      { side: 'tscgen, zod and query', of: 'orval', seconds: 1 },
      { side: 'tscgen', of: 'tscgen, verify: false', seconds: 1.1 },
    ],
  },
  yaml: {
    title: '29 MiB of YAML',
    run: () => yaml(420_000),
    targets: ['js-yaml 4', 'js-yaml 5'].map((of) => ({
      side: 'tscgen',
      of,
      seconds: 2,
      megabytes: 2,
    })),
  },
  merge: {
    title: 'A file of 20,000 lines',
    run: merges,
    targets: Object.keys(SHAPES).map((shape) => ({
      side: `${shape}, merged`,
      of: `${shape}, plain`,
      seconds: 2,
    })),
  },
  watch: {
    title: 'An edit to the template of 1,000 models',
    run: () => watch(1000),
    targets: [{ side: 'tscgen --watch', of: 'plain run', seconds: 1.5 }],
  },
};
