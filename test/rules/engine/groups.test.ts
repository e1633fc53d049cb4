import { expect, it } from 'vitest';
import { Groups } from '../../../src/rules/engine/groups.js';

it('behaves as a set at every size, and never changes a list that it gave out', () => {
  const groups = new Groups<number, number>();
  const sets = [3, 14, 40].map((range) => ({ range, members: new Set<number>() }));
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  for (let step = 0; step < 600; step++) {
    const { range, members } = sets[below(sets.length)];
    const [given, before] = [groups.get(range), [...members]];
    const [value, isPresent] = [below(range), below(3) > 0];
    groups.set(range, value, isPresent);
    if (isPresent) members.add(value);
    else members.delete(value);
    expect([given, groups.get(range)]).toEqual([before, [...members]]);
  }
});
