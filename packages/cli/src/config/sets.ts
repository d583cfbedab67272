import { TscgenError } from '@tscgen/core';
import { parseData, type Warning } from '@tscgen/core/internal';
import { isMap } from '../values/is-map';

type Vars = Readonly<Record<string, unknown>>;

/** `vars` with each `key=value` of `--set` over it, from left to right. */
export function applySets(
  vars: Vars,
  pairs: readonly string[],
  onWarning?: (warning: Warning) => void,
): Vars {
  return pairs.reduce((result, pair) => {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key !== undefined && text !== undefined) {
      const warn = (warning: Warning): void =>
        onWarning?.({
          kind: warning.kind,
          text: describeChange(pair, warning),
        });
      return set(result, key, pair, (old) => convert(text, old, pair, warn));
    }
    throw wrongSet(pair, 'It takes key=value, as in --set spec=api.yaml.');
  }, vars);
}

function set(
  vars: Vars,
  key: string,
  pair: string,
  valueFor: (old: unknown) => unknown,
): Vars {
  const [name = '', ...rest] = Object.hasOwn(vars, key)
    ? [key]
    : key.split('.');
  if (name === '') throw wrongSet(pair, 'A dot in a key separates two names.');
  const old = Object.hasOwn(vars, name) ? vars[name] : undefined;
  if (rest.length === 0) return { ...vars, [name]: valueFor(old) };
  const inner = old ?? {};
  if (!isMap(inner)) throw wrongSet(pair, `'${name}' has no keys of its own.`);
  return { ...vars, [name]: set(inner, rest.join('.'), pair, valueFor) };
}

/** A value takes the type of the one that it replaces, so `1.10` can stay text. */
function convert(
  text: string,
  old: unknown,
  pair: string,
  onWarning: (warning: Warning) => void,
): unknown {
  if (typeof old === 'string') return text;
  if (old === undefined || old === null) {
    const value = asYaml(text);
    const isScalar = typeof value === 'boolean' || Number.isFinite(value);
    return isScalar && String(value) === text ? value : text;
  }
  const value = asYaml(text, onWarning);
  if (kindOf(value) === kindOf(old)) return value;
  throw wrongSet(pair, `This var is ${kindOf(old)}; give it the same kind.`);
}

function asYaml(text: string, onWarning?: (warning: Warning) => void): unknown {
  try {
    return parseData(text, 'value.yaml', { onWarning, asWritten: true });
  } catch {
    return text;
  }
}

function describeChange(pair: string, { text }: Warning): string {
  return `--set ${pair}: ${text} A var takes text only if it is text in the config.`;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list, such as [a, b]';
  if (isMap(value)) return 'a map, such as { a: 1 }';
  return typeof value === 'boolean' ? 'true or false' : `a ${typeof value}`;
}

function wrongSet(pair: string, hint: string): TscgenError {
  return new TscgenError('usage', `--set can't use ${JSON.stringify(pair)}.`, {
    hint,
  });
}
