import { uniqueNames } from '@tscgen/builders';
import { getResponse } from 'msw';
import { seeds } from './mocks';
import { createJudge, follow } from './second-opinion';

const BASE = 'http://127.0.0.1:9/api';
const METHODS = /^(get|put|post|delete|options|head|patch)$/;

/**
 * Puts the fakes of each named schema before Ajv and before its Zod schema.
 */
export function judgeFakes(document, api, seedCount, { dates = false } = {}) {
  const folder = document.swagger ? 'definitions' : 'components/schemas';
  const keys = Object.keys(follow(document, { $ref: `#/${folder}` }) ?? {});
  const names = uniqueNames(keys, 'pascal', { reserved: ['ApiClient'] });
  // A `Date` that stands for a day is its midnight in UTC.
  const formats = dates ? { date: /^\d{4}-\d\d-\d\dT00:00:00\.000Z$/ } : {};
  const judges = {
    '': createJudge(document, 'response', formats),
    Request: createJudge(document, 'request', formats),
  };
  const faults = [];
  let count = 0;
  for (const [index, key] of keys.entries()) {
    const $ref = `#/${folder}/${encodeURIComponent(key.replaceAll('/', '~1'))}`;
    for (const [ending, judge] of Object.entries(judges)) {
      const name = names[index] + ending;
      if (ending && (names.includes(name) || !api[`fake${name}`])) continue;
      for (const seed of seeds(seedCount)) {
        const complaints = complainOf(() => {
          const value = api[`fake${name}`](seed);
          const issues = api[`${name}Schema`].safeParse(value).error?.issues;
          return [
            ...judge({ $ref }, toJson(value)),
            ...(issues ?? []).map(
              ({ path, message }) => `Zod: ${path} ${message}`,
            ),
          ];
        });
        count++;
        if (complaints.length === 0) continue;
        faults.push(`${name}(${seed}): ${complaints[0]}`);
        break;
      }
    }
  }
  return { count, faults };
}

/** Asks the handlers for each operation, and puts each JSON body before Ajv. */
export async function judgeHandlers(document, api) {
  const handlers = api.handlers(BASE);
  const judge = createJudge(document);
  const faults = [];
  let [count, bodies] = [0, 0];
  for (const [path, item] of Object.entries(document.paths ?? {})) {
    for (const [key, operation] of Object.entries(follow(document, item))) {
      if (!METHODS.test(key)) continue;
      const method = key.toUpperCase();
      const url = BASE + path.replace(/\{.+?\}/g, '17');
      // MSW takes tens of milliseconds to go through a thousand handlers.
      const near = handlers.filter(
        ({ info }) =>
          info.method === method &&
          info.path.test?.(url.split(/[?#]/)[0]) !== false,
      );
      const { responses = {} } = operation;
      const status = Object.keys(responses).find((code) => code[0] === '2');
      const expected = follow(document, responses[status ?? 'default']);
      count++;
      try {
        const response = await getResponse(near, new Request(url, { method }));
        if (response?.status !== (Number(status) || 200)) {
          throw new Error(`The status is ${response?.status}.`);
        }
        const type = response.headers.get('content-type');
        const { schema } = expected?.content?.[type] ?? expected ?? {};
        if (!schema || !/[/+]json$/.test(type)) continue;
        bodies++;
        const [complaint] = judge(schema, await response.json());
        if (complaint) throw new Error(complaint);
      } catch (error) {
        faults.push(`${method} ${path}: ${firstSentence(error)}`);
      }
    }
  }
  return { count, bodies, faults };
}

function toJson(value) {
  const text = JSON.stringify(value, (_, item) => {
    if (item instanceof Blob) return 'bytes';
    return typeof item === 'bigint' ? Number(item) : item;
  });
  return JSON.parse(text);
}

function complainOf(check) {
  try {
    return check();
  } catch (error) {
    return [firstSentence(error)];
  }
}

const firstSentence = ({ message }) => message.split('. ')[0];
