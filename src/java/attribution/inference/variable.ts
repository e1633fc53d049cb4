// Inference variables, and the incorporation of their bounds (JLS 18.3).
import { capture } from '../../model/capture.js';
import { type BoundKind, isOpen, OpenVariable, settled } from '../../model/open-variable.js';
import { mapClassType, mapType, mentions } from '../../model/substitution.js';
import { isIdentical } from '../../model/type-equality.js';
import { hasWildcards, isObject, isParameterized } from '../../model/type-factory.js';
import type { CapturedType, ClassType, JavaType, TypeVariable } from '../../model/types.js';
import type { Model } from '../model.js';

const MIRROR: Readonly<Record<BoundKind, BoundKind>> = {
  equal: 'equal',
  lower: 'upper',
  upper: 'lower',
};

export class InferenceVariable extends OpenVariable {
  readonly bounds: Readonly<Record<BoundKind, JavaType[]>> = { equal: [], lower: [], upper: [] };
  /** It stands in a `throws` clause. */
  isThrown = false;
  isObscured = false;

  constructor(
    name: string,
    readonly model: Model,
  ) {
    super(name);
  }

  obscure(): void {
    if (this.isObscured) return;
    this.isObscured = true;
    this.model.trail.record(() => (this.isObscured = false));
  }

  addBound(kind: BoundKind, type: JavaType): boolean {
    const bound = settled(type);
    if (this.value) return this.relate(this.value, kind, bound);
    if (bound === this || (kind === 'upper' && isObject(bound))) return true;
    if (bound.kind === 'unknown' && !bound.name && kind !== 'lower') {
      this.obscure();
      return true;
    }
    if (kind === 'equal' && isProper(bound)) return this.assign(bound);
    const known = this.bounds[kind];
    if (known.some((other) => isIdentical(other, bound))) return true;
    known.push(bound);
    this.model.trail.record(() => known.pop());

    const mirrored = !(bound instanceof InferenceVariable) || bound.addBound(MIRROR[kind], this);
    return this.incorporate(kind, bound) && mirrored;
  }

  /** The value stays even if it breaks a bound: erroneous code still gets its types. */
  assign(type: JavaType): boolean {
    const value = instantiate(type);
    this.value = value;
    this.model.trail.record(() => (this.value = undefined));
    return this.incorporate('equal', value);
  }

  /** Checks a new bound against the others. Each is checked, even after one has failed. */
  private incorporate(kind: BoundKind, bound: JavaType): boolean {
    let holds = true;
    for (const otherKind of ['equal', 'lower', 'upper'] as const) {
      if (otherKind === 'lower' && kind === 'lower') continue;
      for (const other of this.bounds[otherKind].slice()) {
        if (other !== bound && !this.agree(kind, bound, otherKind, other)) holds = false;
      }
    }
    return holds;
  }

  private agree(kind: BoundKind, bound: JavaType, otherKind: BoundKind, other: JavaType): boolean {
    if (kind === 'upper' && otherKind === 'upper') return this.agreeOnArguments(bound, other);
    if (otherKind === 'equal') return this.relate(other, kind, bound);
    return this.relate(bound, otherKind, other);
  }

  /** Whether `bound` is a bound of that kind for `type`. */
  private relate(type: JavaType, kind: BoundKind, bound: JavaType): boolean {
    const { relations } = this.model;
    if (kind === 'equal') return relations.isSameType(type, bound);
    if (kind === 'upper') return relations.isSubtypeUnchecked(type, bound);
    return relations.isSubtypeUnchecked(bound, type);
  }

  /** Two upper bounds that share a generic supertype must give it the same arguments. */
  private agreeOnArguments(a: JavaType, b: JavaType): boolean {
    if (isOpen(a) || isOpen(b)) return true;
    return sharedSupertypes(a, b, this.model).every(([first, second]) =>
      first.args.every((arg, index) => {
        const other = second.args[index];
        if (!other || arg.kind === 'wildcard' || other.kind === 'wildcard') return true;
        return this.model.relations.isSameType(arg, other);
      }),
    );
  }
}

/** The generic classes that both types extend, as each of them sees it. */
export function sharedSupertypes(
  a: JavaType,
  b: JavaType,
  { hierarchy }: Model,
): [ClassType, ClassType][] {
  const start = hierarchy.upperBound(a);
  if (start.kind !== 'class') return [];
  const pairs: [ClassType, ClassType][] = [];
  for (const symbol of [start.symbol, ...hierarchy.ancestors(start.symbol)]) {
    if (symbol.typeParameters.length === 0) continue;
    const second = hierarchy.asSuper(b, symbol);
    const first = second && hierarchy.asSuper(start, symbol);
    if (first && isParameterized(first) && isParameterized(second)) pairs.push([first, second]);
  }
  return pairs;
}

/** Captures that were made while their bounds still mentioned these inference variables. */
const openCaptures = new WeakMap<CapturedType, readonly InferenceVariable[]>();

export function captureOpen(type: JavaType, model: Model): JavaType {
  if (type.kind !== 'class' || !hasWildcards(type)) return type;
  const captured = capture(type, model.hierarchy);
  if (captured.kind !== 'class') return captured;
  captured.args.forEach((arg, index) => {
    if (arg.kind !== 'captured' || arg === type.args[index]) return;
    const variables = freeVariables([arg.wildcard, arg.upper]);
    if (variables.length > 0) openCaptures.set(arg, variables);
  });
  return captured;
}

export function isProper(type: JavaType): boolean {
  return !mentions(type, (leaf) =>
    leaf.kind === 'captured' ? (openCaptures.get(leaf)?.some(isOpen) ?? false) : isOpen(leaf),
  );
}

export function freeVariables(types: readonly JavaType[]): InferenceVariable[] {
  const found = new Set<InferenceVariable>();
  const collect = (leaf: JavaType): boolean => {
    if (leaf.kind === 'captured') openCaptures.get(leaf)?.forEach(collect);
    else if (leaf instanceof InferenceVariable && !leaf.value) found.add(leaf);
    return false;
  };
  for (const type of types) mentions(type, collect);
  return [...found];
}

/** Replaces the solved variables with their values. */
export function instantiate(type: JavaType): JavaType {
  return mapType(type, instantiateLeaf);
}

export function instantiateClass(type: ClassType): ClassType {
  return mapClassType(type, instantiateLeaf);
}

function instantiateLeaf(leaf: TypeVariable | CapturedType): JavaType {
  if (leaf.kind === 'captured') closeCapture(leaf);
  return settled(leaf);
}

/** A capture is compared by identity, so its bounds are updated in place. */
function closeCapture(type: CapturedType): void {
  const variables = openCaptures.get(type);
  const [first] = variables ?? [];
  if (!variables || !first || variables.some(isOpen)) return;
  const before = { ...type };
  openCaptures.delete(type);
  Object.assign(type, {
    wildcard: instantiate(type.wildcard),
    upper: instantiate(type.upper),
    lower: type.lower && instantiate(type.lower),
  });
  first.model.trail.record(() => openCaptures.set(Object.assign(type, before), variables));
}
