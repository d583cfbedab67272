import { inspect } from 'node:util';
import type { Origin } from '@tscgen/core';

/** Such as `template/models/[name].ts { name: 'Pet' }`. */
export function describeOrigin({ template, params }: Origin): string {
  const hasParams = Object.keys(params ?? {}).length > 0;
  return [template, hasParams && describeParams(params!)]
    .filter(Boolean)
    .join(' ');
}

export function describeParams(params: object): string {
  return inspect({ ...params }, { breakLength: Infinity });
}
