// `@Throws` cannot say `throws E`. Declaring E's bound suits Java that throws or catches a checked
// exception there; declaring nothing suits Java callers that handle none. This finds which is needed.
import type * as J from '../../../java/ast.js';
import type { JavaProgram } from '../../../java/model/program.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import { cached, classOf, typeOf } from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';
import type { Usage } from '../../program/usage.js';

export interface Site {
  readonly unit: J.CompilationUnit;
  readonly offset: number;
}

export interface ThrowsNeeds {
  /** Java that needs the clause. */
  readonly wanting: Site | undefined;
  /** A Java call that would not compile with it. */
  readonly refusing: Site | undefined;
}

interface Surroundings {
  readonly unit: J.CompilationUnit;
  /** What the enclosing handlers and method accept. */
  readonly handled: readonly JavaType[];
  readonly caught: readonly JavaType[];
  /** The interface method that the enclosing lambda implements. */
  readonly implemented?: MethodSymbol;
}

export const throwsVariable = ({ thrown }: MethodSymbol): boolean =>
  thrown.some(({ kind }) => kind === 'variable');

export function isChecked(program: JavaProgram, type: JavaType): boolean {
  const symbol = classOf(program.erasure(type));
  const roots = ['java.lang.RuntimeException', 'java.lang.Error'].flatMap(
    (name) => program.findClass(name) ?? [],
  );
  return !symbol || !roots.some((root) => program.isSubclass(symbol, root));
}

export class GenericThrows {
  private readonly wanting = new Map<MethodSymbol, Site>();
  private readonly refusing = new Map<MethodSymbol, Site>();
  /** If a method declares its bound, so must those whose Java lambdas call it. */
  private readonly dependents = new Map<MethodSymbol, [MethodSymbol, Site][]>();

  constructor(
    private readonly program: JavaProgram,
    usage: Usage,
    converted: ReadonlySet<J.CompilationUnit>,
  ) {
    const affected = usage.classes.flatMap(({ methods, constructors, unit }) =>
      unit && converted.has(unit) ? [...methods, ...constructors].filter(throwsVariable) : [],
    );
    this.affected = new Set(affected);
    if (affected.length === 0) return;
    for (const unit of program.units)
      if (!converted.has(unit)) this.visit(unit, { unit, handled: [], caught: [] });
    for (const method of affected) {
      const overrider = usage
        .overridersOf(method)
        .find(
          ({ owner, thrown }) =>
            owner.unit &&
            !converted.has(owner.unit) &&
            thrown.some((type) => isChecked(program, type)),
        );
      if (overrider?.owner.unit)
        this.wanting.set(method, {
          unit: overrider.owner.unit,
          offset: overrider.declaration?.start ?? 0,
        });
    }
    for (const method of this.wanting.keys()) {
      for (const [dependent, site] of this.dependents.get(method) ?? [])
        cached(this.wanting, dependent, () => site);
    }
  }

  private readonly affected: ReadonlySet<MethodSymbol>;

  needsOf(method: MethodSymbol): ThrowsNeeds {
    return { wanting: this.wanting.get(method), refusing: this.refusing.get(method) };
  }

  private visit(node: J.Node, around: Surroundings): void {
    if (node.kind === 'Try') {
      const caught = node.catches.flatMap(({ parameter: { typeNode } }) =>
        (typeNode?.kind === 'UnionTypeNode' ? typeNode.parts : [typeNode]).map(typeOf),
      );
      const guarded = {
        ...around,
        handled: [...around.handled, ...caught],
        caught: [...around.caught, ...caught],
      };
      return forEachOperand(node, (child) =>
        this.visit(child, child.kind === 'Catch' || child === node.finalizer ? around : guarded),
      );
    }
    let inner = around;
    if (node.kind === 'MethodDecl')
      inner = { unit: around.unit, handled: node.symbol?.thrown ?? [], caught: [] };
    if (node.kind === 'Lambda') {
      const method = node.descriptor?.method;
      inner =
        method && this.affected.has(method)
          ? { unit: around.unit, handled: [], caught: [], implemented: method }
          : { unit: around.unit, handled: method?.thrown ?? [], caught: [] };
    }
    const site = { unit: around.unit, offset: node.start };
    if (node.kind === 'Throw') this.escape(typeOf(node.value), around, site);
    if ((node.kind === 'Call' || node.kind === 'New') && node.resolved)
      this.call(node.resolved.method, around, site);
    forEachOperand(node, (child) => this.visit(child, inner));
  }

  private isHandled(type: JavaType, { handled }: Surroundings): boolean {
    return handled.some(
      (each) =>
        each.kind !== 'variable' && this.program.isSubtype(this.program.erasure(type), each),
    );
  }

  private escape(type: JavaType, around: Surroundings, site: Site): void {
    if (around.implemented && isChecked(this.program, type) && !this.isHandled(type, around))
      cached(this.wanting, around.implemented, () => site);
  }

  private call(method: MethodSymbol, around: Surroundings, site: Site): void {
    for (const type of method.thrown) {
      if (type.kind !== 'variable' || !this.affected.has(method)) {
        this.escape(type, around, site);
        continue;
      }
      const catchesChecked = around.caught.some(
        (each) =>
          isChecked(this.program, each) &&
          !/^(Exception|Throwable)$/.test(classOf(each)?.name ?? ''),
      );
      if (catchesChecked) cached(this.wanting, method, () => site);
      if (this.isHandled(type, around)) continue;
      if (around.implemented)
        cached(this.dependents, method, () => []).push([around.implemented, site]);
      else cached(this.refusing, method, () => site);
    }
  }
}
