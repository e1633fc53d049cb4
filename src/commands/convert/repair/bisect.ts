/** From this many culprits on, the search tries the whole group that the fault names. */
const MANY = 3;

/**
 * A few of `pool` that are enough, given that all of it is and none of it is not. Each is found
 * by a search from the front, so a good order makes it cheap.
 */
export async function findCulprits<T>(
  pool: readonly T[],
  isEnough: (some: readonly T[]) => Promise<boolean>,
  group: readonly T[] = [],
): Promise<T[]> {
  const culprits: T[] = [];
  let rest = pool;
  do {
    const isEnoughUpTo = (size: number): Promise<boolean> =>
      isEnough([...culprits, ...rest.slice(0, size)]);
    let [tooFew, enough] = [0, 1];
    while (enough < rest.length && !(await isEnoughUpTo(enough))) {
      [tooFew, enough] = [enough, Math.min(enough * 2, rest.length)];
    }
    while (enough - tooFew > 1) {
      const middle = (tooFew + enough) >> 1;
      if (await isEnoughUpTo(middle)) enough = middle;
      else tooFew = middle;
    }
    culprits.push(...rest.slice(enough - 1, enough));
    rest = rest.slice(0, enough - 1);
    if (culprits.length === MANY) {
      const withGroup = [...culprits, ...rest.filter((each) => group.includes(each))];
      if (await isEnough(withGroup)) return withGroup;
    }
  } while (rest.length > 0 && !(await isEnough(culprits)));
  return culprits;
}
