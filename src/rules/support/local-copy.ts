// Plans a local `val` that stands for a mutable property, so that Kotlin can smart cast it.
import type * as K from '../../kotlin/ast.js';
import * as build from '../../kotlin/build.js';
import { FlowAnalysis } from '../../kotlin/flow/analysis.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { childrenOf, cloneTree, containsNode, walk } from '../../kotlin/walk.js';
import { type Edit, type Facts, insertBefore, replace, replaceRun } from '../engine/index.js';
import { soleStatement, update, withNullability } from '../engine/index.js';
import { Effect } from '../engine/purity.js';
import { effectBefore, isAlwaysEvaluated } from './evaluation.js';
import { sizeOf } from './locals.js';
import { isSameValue, isTestedForNull, nullTestOf } from './null-tests.js';
import { reliesOnNonNull } from './reliance.js';
import { steadyReads } from './steady-reads.js';

export type PropertyRead = K.Name | K.MemberAccess;

export interface CopyRequest {
  /** The operand of the `!!` to be rid of. */
  readonly read: PropertyRead;
  /** The statement at which the copy is taken. */
  readonly anchor: K.Statement;
  readonly mayWrite: (node: K.Node) => boolean;
  /** Whether to rewrite code with no null test, where only the number of `!!` falls. */
  readonly isThorough: boolean;
}

export function planLocalCopy(request: CopyRequest, facts: Facts): Edit[] | undefined {
  const place = facts.siblings(request.anchor);
  const type = facts.declaredTypeOf(request.read);
  if (!place || !type) return undefined;
  return new LocalCopy(request, place.statements.slice(place.index), type, facts).plan();
}

class LocalCopy {
  private readonly read: PropertyRead;
  private readonly anchor: K.Statement;

  constructor(
    private readonly request: CopyRequest,
    /** From the anchor to the end of its block. */
    private readonly statements: readonly K.Statement[],
    private readonly type: K.Type,
    private readonly facts: Facts,
  ) {
    this.read = request.read;
    this.anchor = request.anchor;
  }

  plan(): Edit[] | undefined {
    const { anchor, facts } = this;
    const stored = this.storeIn(anchor);
    if (stored) return this.request.isThorough ? this.afterStore(stored) : undefined;
    const test =
      anchor.kind === 'If' && !anchor.otherwise ? nullTestOf(anchor.condition) : undefined;
    const isTested = anchor.kind === 'If' && test && isSameValue(test.subject, this.read, facts);
    const filled = isTested && test.isNull ? this.storeIn(soleStatement(anchor.then)) : undefined;
    if (filled) return this.afterFilling(filled);

    const reads = this.steadyIn(this.statements);
    if (!reads.has(this.read)) return undefined;
    if (isTested && !test.isNull) {
      const edits = this.asLet(anchor, reads);
      if (edits) return edits;
    }
    return this.afterAssertion(reads) ?? this.afterTest(reads);
  }

  /** `property = value`, where the value is not null and the property has no setter to alter it. */
  private storeIn(statement: K.Statement | undefined): K.Assignment | undefined {
    if (statement?.kind !== 'Assignment' || statement.operator !== '=') return undefined;
    const declaration = this.facts.declarationOf(this.read.symbol);
    if (declaration?.kind === 'Property' && declaration.setter?.body) return undefined;
    const isStore = isSameValue(statement.target, this.read, this.facts);
    const nullability = isStore ? this.facts.nullability(statement.value) : 'unknown';
    return nullability === 'non-null' || (nullability === 'platform' && this.isAssertedNext())
      ? statement
      : undefined;
  }

  private isAssertedNext(): boolean {
    const next = this.statements[1];
    return next !== undefined && isAlwaysEvaluated(this.read, next, this.facts);
  }

  private steadyIn(statements: readonly K.Statement[]): Set<K.Expr> {
    return steadyReads(statements, this.read, this.request.mayWrite, this.facts);
  }

  private isAsserted(read: K.Node): boolean {
    return this.facts.parent(read)?.kind === 'NotNull';
  }

  /** `p = v; p!!.f()` becomes `val p = v; this.p = p; p.f()`. */
  private afterStore(store: K.Assignment): Edit[] | undefined {
    const reads = this.steadyIn(this.statements.slice(1));
    if (!reads.has(this.read)) return undefined;
    const { value } = store;
    const isNamed =
      value.kind === 'Name' && value.symbol?.kind !== 'property' && this.facts.isInvariant(value);
    if (isNamed && !this.statements.some((each) => declaresName(each, value.name))) {
      const asserted = [...reads].filter((each) => this.isAsserted(each));
      return asserted.map((each) => replace(each, cloneTree(value)));
    }
    return this.declare(value, false, reads, (local, use) => [
      insertBefore(store, local),
      update(store, { value: use }),
    ]);
  }

  /** `if (p == null) p = v; p!!.f()` becomes `val p = p ?: v.also { p = it }; p.f()`. */
  private afterFilling(store: K.Assignment): Edit[] | undefined {
    const reads = this.steadyIn(this.statements.slice(1));
    if (!reads.has(this.read) || /^(Lambda|Literal|If|When|Try)$/.test(store.value.kind))
      return undefined;
    const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
    const type = withNullability(this.type, false);
    const remember = build.lambda([], [build.assignment(store.target, build.name('it', it, type))]);
    const also = build.member(store.value, 'also', build.librarySymbol('function', 'kotlin.also'));
    const created = { ...build.call(also, [], { ...remember, implicitParameter: it }), type };
    const value = build.binary(cloneTree(this.read), '?:', created);
    return this.declare(value, false, reads, (local) => [replaceRun([this.anchor], [local])], [
      this.anchor,
    ]);
  }

  /** `if (p != null) f(p!!)` becomes `p?.let { f(it) }`. */
  private asLet(guard: K.If, steady: ReadonlySet<K.Expr>): Edit[] | undefined {
    const { facts } = this;
    const only = soleStatement(guard.then);
    if (!only || !/^(Call|Assignment|Return|Throw)$/.test(only.kind) || sizeOf(only) > 24)
      return undefined;
    const isUnfit = (node: K.Node): boolean =>
      node.kind === 'Lambda' || (node.kind === 'Name' && node.name === 'it');
    if (
      containsNode(only, isUnfit) ||
      facts.isUsedAsValue(guard) ||
      !facts.contains(only, this.read)
    )
      return undefined;
    const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
    const type = withNullability(this.type, false);
    const uses = [...steady].filter((each) => facts.contains(only, each));
    const callee = build.safeMember(
      cloneTree(this.read),
      'let',
      build.librarySymbol('function', 'kotlin.let'),
    );
    const body = { ...build.lambda([], [only]), implicitParameter: it };
    return [
      replace(guard, build.call(callee, [], body)),
      ...uses.map((each) => replace(this.withAssertion(each), build.name('it', it, type))),
    ];
  }

  /** `p!!.f(); p!!.g()` becomes `val p = p!!; p.f(); p.g()`. */
  private afterAssertion(reads: ReadonlySet<K.Expr>): Edit[] | undefined {
    const { anchor, facts } = this;
    const asserted = [...reads].filter((each) => this.isAsserted(each));
    const [first] = asserted;
    if (!this.request.isThorough || !first || asserted.length < 2) return undefined;
    if (
      !isAlwaysEvaluated(first, anchor, facts) ||
      effectBefore(first, anchor, facts) === Effect.Any
    )
      return undefined;
    if ([...reads].some((each) => isTestedForNull(each, facts))) return undefined;
    const value = build.notNull(cloneTree(this.read));
    return this.declare(value, false, reads, (local) => [insertBefore(anchor, local)]);
  }

  /** `if (p == null) return; p!!.f()` becomes `val p = p; if (p == null) return; p.f()`. */
  private afterTest(reads: ReadonlySet<K.Expr>): Edit[] | undefined {
    const { facts } = this;
    const isTest = (each: K.Expr): boolean =>
      isTestedForNull(each, facts) || facts.parent(each)?.kind === 'Is';
    if (![...reads].some((each) => isTest(each) && facts.contains(this.anchor, each)))
      return undefined;
    const flow = new FlowAnalysis(facts, reads);
    flow.run(build.block([...this.statements]));
    if (!flow.narrowingOf(this.read)?.isNonNull) return undefined;
    const proved = new Set([...reads].filter((each) => flow.narrowingOf(each)?.isNonNull));
    const place = (local: K.Property): Edit[] => [insertBefore(this.anchor, local)];
    return this.declare(cloneTree(this.read), proved, reads, place);
  }

  private withAssertion(read: K.Expr): K.Node {
    const parent = this.facts.parent(read);
    return parent?.kind === 'NotNull' ? parent : read;
  }

  /** `proved` is false for a local that is never null; else it holds the reads that need no `!!`. */
  private declare(
    initializer: K.Expr,
    proved: false | ReadonlySet<K.Expr>,
    reads: ReadonlySet<K.Expr>,
    place: (local: K.Property, use: K.Name) => Edit[],
    consumed: readonly K.Node[] = [],
  ): Edit[] {
    const { name, qualifications } = this.chooseName(reads, [...consumed, initializer]);
    const symbol: KotlinSymbol = { kind: 'local', name, origin: 'project' };
    const type = withNullability(this.type, proved !== false);
    const isCopy = proved !== false || initializer.kind === 'NotNull';
    const local = build.property('val', name, {
      symbol,
      initializer,
      typeRef: isCopy ? undefined : type,
    });
    const use = (): K.Name => build.name(name, symbol, type);
    const uses = [...reads].map((each) => {
      const copy = use();
      const isProved = proved === false || proved.has(each);
      if (proved !== false && isProved && this.isAsserted(each)) reliesOnNonNull.add(copy);
      return replace(isProved ? this.withAssertion(each) : each, copy);
    });
    return [...place(local, use()), ...uses, ...qualifications];
  }

  /** The property's own name where `this.` can tell the two apart, else a new one. */
  private chooseName(
    reads: ReadonlySet<K.Node>,
    outOfScope: readonly K.Node[],
  ): { name: string; qualifications: Edit[] } {
    const { read, facts, anchor } = this;
    const hidden: K.Name[] = [];
    for (const statement of this.statements) {
      walk(statement, (node) => {
        if (node.kind === 'Name' && node.name === read.name && !reads.has(node)) hidden.push(node);
        return !outOfScope.includes(node);
      });
    }
    const isDeclared =
      this.statements.some((each) => declaresName(each, read.name)) ||
      [...facts.ancestors(anchor)].some(
        (scope) =>
          scope.kind !== 'File' &&
          scope.kind !== 'Class' &&
          childrenOf(scope).some(
            (each) =>
              (each.kind === 'Property' || each.kind === 'Parameter') && each.name === read.name,
          ),
      );
    const canQualify = (name: K.Name): boolean => {
      const scope = facts.enclosing(name, 'Class', 'Lambda');
      const owner = scope?.kind === 'Class' ? scope.symbol : undefined;
      const { symbol } = name;
      if (
        !owner ||
        !symbol?.owner ||
        symbol.isStatic ||
        facts.enclosing(name, 'Function')?.receiver
      )
        return false;
      return owner === symbol.owner || (owner.supers?.includes(symbol.owner) ?? false);
    };
    if (!isDeclared && read.name !== 'field' && hidden.every(canQualify)) {
      const qualify = (name: K.Name): Edit =>
        replace(name, {
          ...build.member(build.thisExpr(undefined, name.symbol?.owner), name.name, name.symbol),
          type: name.type,
        });
      return { name: read.name, qualifications: hidden.map(qualify) };
    }
    const base = `current${read.name.replace(/^_*(.)/, (_, first: string) => first.toUpperCase())}`;
    return { name: facts.freshName(base, anchor), qualifications: [] };
  }
}

function declaresName(root: K.Node, name: string): boolean {
  return containsNode(
    root,
    (node) => (node.kind === 'Property' || node.kind === 'Parameter') && node.name === name,
  );
}
