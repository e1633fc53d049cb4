// Turns "a value of this shape goes there" into implications between flags.
import { mappedType } from '../jdk/mapped-types.js';
import type { Algebra } from './shapes/algebra.js';
import { isSameShape } from './shapes/assignability.js';
import { ALWAYS, NEVER, type Flag, type Solver } from './shapes/flags.js';
import { isAny, type ArrayShape, type ClassShape, type Shape } from './shapes/shape.js';
import type { Shapes } from './shapes/shapes.js';

/** Recursive bounds could otherwise unfold for ever. */
const MAX_DEPTH = 6;

export class Constraints {
  private readonly arrayFlows: { source: ArrayShape; target: ArrayShape; when: Flag }[] = [];

  constructor(
    private readonly shapes: Shapes,
    private readonly algebra: Algebra,
    private readonly solver: Solver,
  ) {}

  /** Any value of `source` can arrive in `target`. */
  flow(source: Shape, target: Shape, when: Flag = ALWAYS, depth = 0): void {
    const from = this.algebra.upper(source);
    const to = this.algebra.lower(target);
    if (!to) return;
    this.solver.imply(this.nullnessFor(from, from.nullable, to), to.nullable, when);
    this.flowContents(from, to, when, depth);
  }

  same(a: Shape, b: Shape): void {
    this.flow(a, b);
    this.flow(b, a);
  }

  /** As `same`, where Kotlin has to see one type: a star is an `out Any?`, and no `out Any`. */
  identical(a: Shape, b: Shape): void {
    this.same(a, b);
    if (a.kind !== 'class' || b.kind !== 'class') return;
    a.args.forEach((own, index) => {
      const other = b.args[index];
      if (own.kind !== 'wildcard' || other?.kind !== 'wildcard') return;
      const onlyBound = own.bound && other.bound ? undefined : (own.bound ?? other.bound);
      if (onlyBound && isAny(onlyBound)) this.solver.set(onlyBound.nullable);
    });
  }

  /** A `T` that may stand for a nullable type fits another `T`, but no other non-null type. */
  nullnessFor(source: Shape, isNull: Flag, target: Shape): Flag {
    if (source.kind !== 'variable') return isNull;
    if (target.kind === 'variable') {
      // A `T : B?` is no `B`.
      const [bound] = source.symbol === target.symbol ? [] : this.shapes.boundsOf(source.symbol);
      return bound?.kind === 'variable'
        ? this.nullnessFor(bound, this.solver.anyOf(isNull, bound.nullable), target)
        : isNull;
    }
    return this.solver.anyOf(isNull, this.shapes.boundNullable(source.symbol));
  }

  /** Everything but the nullness of the value itself. */
  flowContents(source: Shape, target: Shape, when: Flag = ALWAYS, depth = 0): void {
    if (source === target || depth > MAX_DEPTH) return;
    switch (target.kind) {
      case 'class':
        return this.flowClass(source, target, when, depth);
      case 'array':
        if (source.kind === 'array') this.flowArray(source, target, when, depth);
        return;
      case 'intersection':
        return target.parts.forEach((part) => this.flowContents(source, part, when, depth));
      case 'unknown':
        if (source.kind !== 'unknown' || source.name !== target.name) return;
        return target.args.forEach((arg, index) =>
          this.contain(source.args[index], arg, ALWAYS, when, depth),
        );
      default:
    }
  }

  private flowClass(source: Shape, target: ClassShape, when: Flag, depth: number): void {
    if (target.args.length === 0 && !target.outer) return;
    const seen = this.algebra.asSuper(source, target.symbol);
    if (!seen) return;
    this.solver.imply(target.mutable, seen.mutable, when);
    const mapped = mappedType(target.symbol);
    target.args.forEach((arg, index) => {
      let invariant = ALWAYS;
      if (mapped?.variance?.[index] === 'out') {
        // kotlinc lets no `ArrayList<String>` into a Java method's `List<String?>`.
        const isJavaPlace =
          target.flexible === true &&
          seen.flexible === true &&
          source.kind === 'class' &&
          !mappedType(source.symbol);
        if (mapped.mutableVariance?.[index]) invariant = NEVER;
        else if (!isJavaPlace) invariant = target.mutable;
      }
      this.contain(seen.args[index], arg, invariant, when, depth);
    });
    if (seen.outer && target.outer) this.flowClass(seen.outer, target.outer, when, depth + 1);
  }

  private contain(
    source: Shape | undefined,
    target: Shape,
    invariant: Flag,
    when: Flag,
    depth: number,
  ): void {
    if (!source || source === target) return;
    if (target.kind === 'wildcard') {
      if (!target.bound) return;
      if (target.variance === 'super') return this.flow(target.bound, source, when, depth + 1);
      // A raw or unbounded argument says nothing about null.
      if (source.kind === 'wildcard' && source.variance !== 'extends') return;
      return this.flow(source, target.bound, when, depth + 1);
    }
    if (source.kind === 'wildcard' && source.variance !== 'extends') return;
    this.flow(source, target, when, depth + 1);
    if (invariant !== NEVER) this.flow(target, source, this.both(when, invariant), depth + 1);
  }

  private flowArray(source: ArrayShape, target: ArrayShape, when: Flag, depth: number): void {
    this.solver.imply(target.mutable, source.mutable, when);
    if (target.element.kind === 'primitive') return;
    this.solver.imply(source.isVararg ? ALWAYS : source.covariant, target.covariant, when);
    this.contain(source.element, target.element, target.mutable, when, depth);
    if (!target.covariant.isFixed) this.arrayFlows.push({ source, target, when });
  }

  private both(a: Flag, b: Flag): Flag {
    if (a === ALWAYS || b === ALWAYS) return a === ALWAYS ? b : a;
    const both = this.solver.fresh();
    this.solver.imply(a, both, b);
    return both;
  }

  /** Whether two element types differ is known only once the other flags are. */
  solve(): void {
    this.solver.solve();
    let changed = true;
    while (changed) {
      changed = false;
      for (const { source, target, when } of this.arrayFlows) {
        if (!when.value || target.covariant.value) continue;
        if (isSameShape(source.element, target.element)) continue;
        this.solver.set(target.covariant);
        changed = true;
      }
    }
  }
}
