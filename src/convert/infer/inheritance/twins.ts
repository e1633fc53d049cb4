import type { MemberSymbol } from '../../../java/model/symbols.js';
import type { Inference } from '../inference.js';
import type { Shape } from '../shapes/shape.js';

/** The versions of a member in several flavors get the same nullness and mutability. */
export function unifyTwins(
  { shapes, constraints }: Inference,
  twins: readonly MemberSymbol[],
): void {
  const [model = [], ...others] = twins.map((symbol): Shape[] => {
    if (symbol.kind === 'class') return [];
    if (symbol.kind === 'variable') return [shapes.variable(symbol)];
    const { parameters, result } = shapes.signature(symbol);
    return [result, ...parameters];
  });
  for (const other of others) {
    other.forEach((shape, index) => {
      const first = model[index] ?? shape;
      constraints.flow(first, shape);
      constraints.flow(shape, first);
    });
  }
}
