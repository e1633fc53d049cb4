// Bounds that name their own parameter, as in `T : Amount<T>`. No `T?` can stand in that place.
import type { ClassSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../../analysis/analysis.js';
import { mentions } from '../../program/java-types.js';
import { NEVER } from './flags.js';
import { withNullable, type ClassShape, type Shape } from './shape.js';

export function pinVariable(shape: ClassShape, parameter: TypeParameterSymbol): ClassShape {
  const pin = (arg: Shape): Shape => {
    if (arg.kind === 'wildcard' && arg.bound) return { ...arg, bound: pin(arg.bound) };
    return arg.kind === 'variable' && arg.symbol === parameter ? withNullable(arg, NEVER) : arg;
  };
  return { ...shape, args: shape.args.map(pin) };
}

export function isSelfBounded(parameter: TypeParameterSymbol): boolean {
  return parameter.bounds.some((bound) =>
    mentions(bound, (each) => each.kind === 'variable' && each.symbol === parameter),
  );
}

/** To satisfy such a bound, `Cents` has to be an `Amount<Cents>` and not an `Amount<Cents?>`. */
export class SelfTypes {
  /** For each converted class that serves as such a bound, the place of the bounded parameter. */
  private readonly places = new Map<ClassSymbol, number>();

  constructor(
    private readonly analysis: Analysis,
    parameters: Iterable<TypeParameterSymbol>,
  ) {
    for (const parameter of parameters) {
      for (const bound of parameter.bounds) {
        if (bound.kind !== 'class' || !analysis.boundary.isConverted(bound.symbol)) continue;
        const place = bound.args.findIndex(
          (arg) => arg.kind === 'variable' && arg.symbol === parameter,
        );
        if (place >= 0) this.places.set(bound.symbol, place);
      }
    }
  }

  /** A supertype of `symbol`, with no `?` where it hands on `symbol` or one of its parameters. */
  pinnedIn(supertype: ClassShape, symbol: ClassSymbol): ClassShape {
    if (this.places.size === 0 || supertype.args.length === 0) return supertype;
    const { program } = this.analysis;
    const { thisType, typeParameters } = supertype.symbol;
    const pinned = [...this.places].flatMap(([bound, place]) => {
      const given = program.asSuper(thisType, bound)?.args[place];
      return given?.kind === 'variable' ? typeParameters.indexOf(given.symbol) : [];
    });
    const args = supertype.args.map((arg, index) => {
      const isOwn = arg.kind === 'variable' || (arg.kind === 'class' && arg.symbol === symbol);
      return isOwn && pinned.includes(index) ? withNullable(arg, NEVER) : arg;
    });
    return { ...supertype, args };
  }
}

/** Its erasure does not meet its bounds: there are several, or they name a type parameter. */
export function hasGenericBound({ bounds }: TypeParameterSymbol): boolean {
  return (
    bounds.length > 1 ||
    bounds.some(
      (bound) => bound.kind === 'class' && mentions(bound, ({ kind }) => kind === 'variable'),
    )
  );
}
