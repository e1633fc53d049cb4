/** Strongly connected components by Tarjan's algorithm, each after those that it depends on. */
export function components<T>(roots: readonly T[], dependencies: (node: T) => readonly T[]): T[][] {
  const result: T[][] = [];
  const stack: T[] = [];
  // A node's place on the stack, or Infinity once its component is out.
  const places = new Map<T, number>();

  const visit = (node: T): number => {
    const place = stack.push(node) - 1;
    places.set(node, place);
    let lowest = place;
    for (const next of dependencies(node))
      lowest = Math.min(lowest, places.get(next) ?? visit(next));
    if (lowest < place) return lowest;
    const component = stack.splice(place);
    for (const member of component) places.set(member, Infinity);
    result.push(component);
    return Infinity;
  };

  for (const root of roots) if (!places.has(root)) visit(root);
  return result;
}
