import { capture } from './capture.js';
import type { Hierarchy } from './hierarchy.js';
import { asOpen, isOpen, settled } from './open-variable.js';
import { unboxed, widensTo } from './primitives.js';
import { mentions, substitute, substitutionOf } from './substitution.js';
import { isIdentical, isSameMissingClass } from './type-equality.js';
import {
  hasWildcards,
  isObject,
  isParameterized,
  isRaw,
  isReference,
  partsOf,
} from './type-factory.js';
import type { ClassType, JavaType, WildcardType } from './types.js';

// Subtyping with wildcards is undecidable; past these limits the answer is taken to be yes.
const MAX_DEPTH = 200;
const MAX_STEPS = 200_000;

/** Subtyping and conversions. An unknown type is related to everything. */
export class Relations {
  /** Counts the answers that rested on an unknown type. Callers compare before and after. */
  guesses = 0;
  /** Counts unchecked conversions, in the same way. */
  uncheckedConversions = 0;
  private depth = 0;
  private steps = 0;

  constructor(private readonly hierarchy: Hierarchy) {}

  /** A strict invocation context (JLS 5.3). */
  isSubtypeUnchecked(source: JavaType, target: JavaType): boolean {
    const sub = settled(source);
    const sup = settled(target);
    if (sub.kind === 'array' && sup.kind === 'array' && isReference(sub.element)) {
      return this.isSubtypeUnchecked(sub.element, sup.element);
    }
    if (sup.kind === 'class' && isParameterized(sup) && !isOpen(sub)) {
      const seen = this.hierarchy.asSuper(sub, sup.symbol);
      if (seen && isRaw(seen)) {
        const isReifiable = sup.args.every((arg) => arg.kind === 'wildcard' && !arg.bound);
        if (!isReifiable) this.uncheckedConversions++;
        return true;
      }
    }
    return this.isSubtype(sub, sup);
  }

  /** A loose invocation context, which also boxes and unboxes. */
  isConvertible(source: JavaType, target: JavaType): boolean {
    const from = settled(source);
    const to = settled(target);
    if (from.kind === 'primitive' && to.kind !== 'primitive') {
      return this.isSubtype(this.hierarchy.boxed(from), to);
    }
    if (to.kind === 'primitive' && from.kind !== 'unknown') {
      if (isOpen(from)) return this.isSubtype(from, this.hierarchy.boxed(to));
      if (this.hierarchy.upperBound(from).kind === 'unknown') return this.guess(from, to);
      const primitive = unboxed(from);
      return primitive !== undefined && widensTo(primitive.name, to.name);
    }
    return this.isSubtypeUnchecked(from, to);
  }

  isSubtype(sub: JavaType, sup: JavaType, captures = true): boolean {
    if (sub === sup) return true;
    if (this.depth === 0) this.steps = 0;
    if (this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return true;
    this.depth++;
    try {
      return this.decideSubtype(settled(sub), settled(sup), captures);
    } finally {
      this.depth--;
    }
  }

  isSameType(first: JavaType, second: JavaType): boolean {
    const a = settled(first);
    const b = settled(second);
    if (a === b) return true;
    const open = asOpen(a) ?? asOpen(b);
    if (open) {
      const other = open === a ? b : a;
      return isReference(other) && other.kind !== 'wildcard' && open.addBound('equal', other);
    }
    if (a.kind === 'unknown' || b.kind === 'unknown') return this.guess(a, b);
    if (a.kind === 'array' && b.kind === 'array') return this.isSameType(a.element, b.element);
    if (a.kind === 'wildcard' && b.kind === 'wildcard') {
      if ((a.variance === 'super') !== (b.variance === 'super')) return false;
      return this.isSameType(a.bound ?? this.hierarchy.object, b.bound ?? this.hierarchy.object);
    }
    if (a.kind === 'class' && b.kind === 'class') {
      if (a.symbol !== b.symbol) return false;
      if (!this.areSameTypes(a.args, b.args) && !this.differOnlyInImpliedBounds(a, b)) return false;
      return !a.outer || !b.outer || this.isSameType(a.outer, b.outer);
    }
    return isIdentical(a, b);
  }

  areSameTypes(a: readonly JavaType[], b: readonly JavaType[]): boolean {
    return a.length === b.length && a.every((type, i) => this.isSameType(type, b[i] ?? type));
  }

  /** `Enum<?>` is the same type as `Enum<? extends Enum<?>>`. */
  private differOnlyInImpliedBounds(a: ClassType, b: ClassType): boolean {
    if (!hasWildcards(a) || !hasWildcards(b) || mentions(a, isOpen) || mentions(b, isOpen))
      return false;
    return this.containsArguments(a, b) && this.containsArguments(b, a);
  }

  private decideSubtype(sub: JavaType, sup: JavaType, captures: boolean): boolean {
    if (sub === sup) return true;
    if (sub.kind === 'void' || sup.kind === 'void') return sub.kind === sup.kind;
    if (sub.kind === 'null') return isReference(sup);
    if (sub.kind === 'wildcard') return this.isSubtype(this.hierarchy.upperBound(sub), sup, false);
    if (sup.kind === 'wildcard') return this.isAboveLowerBound(sub, sup);
    const openSub = asOpen(sub);
    if (openSub) return isReference(sup) && openSub.addBound('upper', sup);
    const openSup = asOpen(sup);
    if (openSup) return isReference(sub) && openSup.addBound('lower', sub);
    if (isObject(sup)) return isReference(sub);
    if (sub.kind === 'class' && sup.kind === 'unknown' && sup.args.length === 0) {
      const missing = this.hierarchy.missingAncestors(sub.symbol);
      if (missing.some((ancestor) => isSameMissingClass(ancestor, sup))) return true;
    }
    if (sub.kind === 'unknown' || sup.kind === 'unknown') return this.guess(sub, sup);
    if (sup.kind === 'intersection') {
      return sup.parts.every((part) => this.isSubtype(sub, part, captures));
    }
    if (sup.kind === 'captured' && sup.lower && this.isSubtype(sub, sup.lower, false)) return true;

    switch (sub.kind) {
      case 'primitive':
        return sup.kind === 'primitive' && widensTo(sub.name, sup.name);
      case 'variable':
        if (sup.kind === 'variable' && sup.symbol === sub.symbol) return true;
        return this.isSubtype(this.hierarchy.boundOf(sub.symbol.bounds), sup, captures);
      case 'captured':
        return this.isSubtype(sub.upper, sup, captures);
      case 'intersection':
        return sub.parts.some((part) => this.isSubtype(part, sup, captures));
      case 'array':
        if (sup.kind === 'class') return this.hierarchy.asSuper(sub, sup.symbol) !== undefined;
        if (sup.kind !== 'array') return false;
        if (isReference(sub.element)) return this.isSubtype(sub.element, sup.element, false);
        return isIdentical(sub.element, sup.element);
      case 'class':
        return sup.kind === 'class' && this.isClassSubtype(sub, sup, captures);
    }
  }

  private isAboveLowerBound(sub: JavaType, { variance, bound }: WildcardType): boolean {
    return variance === 'super' && bound !== undefined && this.isSubtype(sub, bound, false);
  }

  private isClassSubtype(sub: ClassType, sup: ClassType, captures: boolean): boolean {
    const { hierarchy } = this;
    if (!hierarchy.isSubclass(sub.symbol, sup.symbol)) {
      const mayInherit = hierarchy.hasUnknownAncestor(sub.symbol);
      return mayInherit && !sup.symbol.modifiers.has('final') && this.guess(sub, sup);
    }
    if (!isParameterized(sup)) return true;
    const needsCapture = captures && hasWildcards(sub) && !mentions(sub, isOpen);
    const seen = hierarchy.asSuper(needsCapture ? capture(sub, hierarchy) : sub, sup.symbol);
    return seen !== undefined && this.containsArguments(sup, seen);
  }

  private containsArguments(sup: ClassType, sub: ClassType): boolean {
    if (sup.outer && sub.outer && !this.containsArguments(sup.outer, sub.outer)) return false;
    return sup.args.every((formal, index) => {
      const actual = sub.args[index];
      if (!actual) return false;
      if (formal.kind !== 'wildcard') return this.isSameType(actual, formal);
      if (!formal.bound) return true;
      if (formal.variance === 'super') return this.isSubtype(formal.bound, actual, false);
      if (actual.kind !== 'wildcard') return this.isSubtype(actual, formal.bound, false);
      if (actual.variance === 'extends' && actual.bound) {
        return this.isSubtype(actual.bound, formal.bound, false);
      }
      const declared = this.hierarchy.boundOf(sub.symbol.typeParameters[index]?.bounds ?? []);
      return this.isSubtype(substitute(declared, substitutionOf(sub)), formal.bound, false);
    });
  }

  /** Relates two types of which one is unknown, learning what can be learnt. */
  private guess(a: JavaType, b: JavaType): true {
    if (a.kind === 'unknown' && b.kind === 'unknown' && a.name && isSameMissingClass(a, b)) {
      a.args.forEach((arg, index) => {
        const formal = b.args[index];
        if (formal?.kind !== 'wildcard') this.isSameType(arg, formal ?? arg);
        else if (formal.variance === 'super') this.isSubtype(formal.bound ?? arg, arg);
        else this.isSubtype(arg, formal.bound ?? arg);
      });
      return true;
    }
    this.guesses++;
    for (const type of [...partsOf(a), ...partsOf(b)]) {
      mentions(type, (leaf) => {
        asOpen(leaf)?.obscure();
        return false;
      });
    }
    return true;
  }
}
