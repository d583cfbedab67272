// Chains of `add…` calls of two lengths. Start-up would hide their growth, so they are timed in this process.
import assert from 'node:assert/strict';
import * as t from '../../packages/builders/dist/index.js';
import { median } from './measure.mjs';

const ROUNDS = 5;

/** A builder, and a step that adds the given name to it. */
const CHAINS = [
  [t.interfaceBuilder('A'), (a, name) => a.addBody({ [name]: t.stringType() })],
  [t.typeAliasBuilder('A'), (a, name) => a.addUnion(t.stringType(name))],
  [t.enumBuilder('A'), (a, name) => a.addMember(name).markExport()],
  [t.functionBuilder('a'), (a, name) => a.addBody(t.call(name))],
];

function timeChains(calls) {
  const start = performance.now();
  const texts = CHAINS.map(([builder, add]) => {
    for (let at = 0; at < calls; at++) builder = add(builder, `name${at}`);
    return String(builder);
  });
  const seconds = (performance.now() - start) / 1000;
  for (const text of texts) assert.equal(text.match(/name\d+/g).length, calls);
  return seconds;
}

export function chains(...lengths) {
  const rounds = Array.from({ length: ROUNDS }, () => lengths.map(timeChains));
  return Object.fromEntries(
    lengths.map((calls, index) => [
      `${calls.toLocaleString('en')} calls`,
      { seconds: median(rounds.map((round) => round[index])), runs: ROUNDS },
    ]),
  );
}
