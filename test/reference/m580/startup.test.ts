import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openBench } from '../../../adapters/m580/simulation';

const BOTH = ['power-on:both'];
const A_FIRST = ['power-on:A', 'power-on:B'];
const B_FIRST = ['power-on:B', 'power-on:A'];

/** The guide's matrix of states at start-up, row by row: ring, Hot Standby link, order, and the roles of A and B. */
const MATRIX = [
  ['intact', 'up', BOTH, 'primary standby'],
  ['b-no-drops', 'up', B_FIRST, 'primary wait'],
  ['a-no-drops', 'up', BOTH, 'wait primary'],
  ['intact', 'up', A_FIRST, 'primary standby'],
  ['intact', 'up', B_FIRST, 'standby primary'],
  ['intact', 'down', A_FIRST, 'primary wait'],
  ['intact', 'down', BOTH, 'primary wait'],
  ['intact', 'down', B_FIRST, 'wait primary'],
  ['no-drops', 'up', BOTH, 'primary standby'],
  ['no-drops', 'up', A_FIRST, 'primary standby'],
  ['no-drops', 'up', B_FIRST, 'standby primary'],
  ['dead', 'up', BOTH, 'primary standby'],
  ['dead', 'up', A_FIRST, 'primary standby'],
  ['dead', 'up', B_FIRST, 'standby primary'],
  ['split', 'down', BOTH, 'primary primary'],
  ['split', 'down', A_FIRST, 'primary primary'],
  ['split', 'down', B_FIRST, 'primary primary'],
  ['dead', 'down', BOTH, 'primary primary'],
  ['dead', 'down', A_FIRST, 'primary primary'],
  ['dead', 'down', B_FIRST, 'primary primary'],
] as const;

for (const [place, [ring, link, order, roles]] of MATRIX.entries()) {
  test(`row ${place + 1} of the start-up matrix ends as ${roles}`, () => {
    for (const family of ['m580', 'm580-safety'] as const) {
      const bench = openBench(family);
      for (const event of [`ring:${ring}`, `link:${link}`, ...order]) bench.apply(event);
      const { A, B } = bench.pair.controllers;
      assert.equal(`${A.role} ${B.role}`, roles);
    }
  });
}
