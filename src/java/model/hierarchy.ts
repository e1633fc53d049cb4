import type { ClassTable } from './class-table.js';
import { settled } from './open-variable.js';
import { BOX_NAMES } from './primitives.js';
import { substituteClass, substitutionOf } from './substitution.js';
import type { ClassSymbol } from './symbols.js';
import {
  arrayOf,
  classType,
  intersectionOf,
  isObject,
  isParameterized,
  isRaw,
} from './type-factory.js';
import type { ClassType, JavaType, PrimitiveName, UnknownType } from './types.js';

interface Ancestry {
  /** Each proper supertype in terms of the class's own type parameters, nearest first. */
  readonly supertypes: ReadonlyMap<ClassSymbol, ClassType>;
  readonly symbols: readonly ClassSymbol[];
  readonly missing: readonly UnknownType[];
}

/** Supertypes, bounds and erasure. */
export class Hierarchy {
  private readonly ancestries = new Map<ClassSymbol, Ancestry>();
  private readonly boxes: Partial<Record<PrimitiveName, JavaType>> = {};
  private objectType: JavaType | undefined;
  private stringType: JavaType | undefined;

  constructor(readonly table: ClassTable) {}

  get object(): JavaType {
    return (this.objectType ??= this.table.typeNamed('java/lang/Object'));
  }

  get string(): JavaType {
    return (this.stringType ??= this.table.typeNamed('java/lang/String'));
  }

  get arraySupertypes(): JavaType[] {
    return ['java/io/Serializable', 'java/lang/Cloneable'].map((name) =>
      this.table.typeNamed(name),
    );
  }

  boxed(type: JavaType): JavaType {
    if (type.kind !== 'primitive') return type;
    return (this.boxes[type.name] ??= this.table.typeNamed(`java/lang/${BOX_NAMES[type.name]}`));
  }

  ancestors(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.ancestryOf(symbol).symbols;
  }

  hasUnknownAncestor(symbol: ClassSymbol): boolean {
    return this.missingAncestors(symbol).length > 0;
  }

  missingAncestors(symbol: ClassSymbol): readonly UnknownType[] {
    return this.ancestryOf(symbol).missing;
  }

  isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean {
    return sub === sup || this.ancestryOf(sub).supertypes.has(sup);
  }

  /** The bound of a variable, a capture or a wildcard, until it is none of those. */
  upperBound(type: JavaType): JavaType {
    const known = settled(type);
    switch (known.kind) {
      case 'variable':
        return this.upperBound(this.boundOf(known.symbol.bounds));
      case 'captured':
        return this.upperBound(known.upper);
      case 'wildcard':
        if (known.variance === 'extends' && known.bound) return this.upperBound(known.bound);
        return this.object;
      default:
        return known;
    }
  }

  boundOf(bounds: readonly JavaType[]): JavaType {
    return bounds.length === 0 ? this.object : intersectionOf(bounds);
  }

  erasure(type: JavaType): JavaType {
    const bound = this.upperBound(type);
    switch (bound.kind) {
      case 'class':
        return isParameterized(bound) ? classType(bound.symbol) : bound;
      case 'array':
        return arrayOf(this.erasure(bound.element));
      case 'intersection':
        return this.erasure(bound.parts[0] ?? this.object);
      case 'unknown':
        return bound.args.length > 0 ? { ...bound, args: [] } : bound;
      default:
        return bound;
    }
  }

  asSuper(type: JavaType, ancestor: ClassSymbol): ClassType | undefined {
    const bound = this.upperBound(type);
    switch (bound.kind) {
      case 'class': {
        if (bound.symbol === ancestor) return bound;
        const declared = this.ancestryOf(bound.symbol).supertypes.get(ancestor);
        return declared && seenFrom(bound, declared);
      }
      case 'array':
        return this.firstSuper(this.arraySupertypes, ancestor);
      case 'intersection':
        return this.firstSuper(bound.parts, ancestor);
      default:
        return undefined;
    }
  }

  private firstSuper(types: readonly JavaType[], ancestor: ClassSymbol): ClassType | undefined {
    for (const type of types) {
      const found = this.asSuper(type, ancestor);
      if (found) return found;
    }
    return undefined;
  }

  private ancestryOf(symbol: ClassSymbol): Ancestry {
    let ancestry = this.ancestries.get(symbol);
    if (!ancestry) this.ancestries.set(symbol, (ancestry = this.collectAncestry(symbol)));
    return ancestry;
  }

  private collectAncestry(symbol: ClassSymbol): Ancestry {
    const supertypes = new Map<ClassSymbol, ClassType>();
    const missing: UnknownType[] = [];
    const queue = [symbol.thisType];
    for (const type of queue) {
      for (const parent of [type.symbol.superclass, ...type.symbol.interfaces]) {
        if (parent?.kind === 'unknown') missing.push(parent);
        if (parent?.kind !== 'class' || isObject(parent)) continue;
        if (parent.symbol === symbol || supertypes.has(parent.symbol)) continue;
        const supertype = seenFrom(type, parent);
        supertypes.set(parent.symbol, supertype);
        queue.push(supertype);
      }
    }
    const { object } = this;
    if (object.kind === 'class' && object.symbol !== symbol) supertypes.set(object.symbol, object);
    return { supertypes, symbols: [...supertypes.keys()], missing };
  }
}

function seenFrom(type: ClassType, supertype: ClassType): ClassType {
  if (!isParameterized(supertype)) return supertype;
  if (isRaw(type)) return classType(supertype.symbol);
  return substituteClass(supertype, substitutionOf(type));
}
