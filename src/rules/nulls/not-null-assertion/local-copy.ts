// Plans a local `val` that stands for a mutable property, so that Kotlin can smart cast it.
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { FlowAnalysis } from '../../../kotlin/flow/analysis.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { cloneTree, containsNode } from '../../../kotlin/walk.js';
import { narrowingHazard } from '../../code/narrowing.js';
import {
  insertBefore,
  replace,
  soleStatement,
  update,
  withNullability,
  type Edit,
  type Facts,
  type RuleContext,
} from '../../engine/index.js';
import { Effect, effectBefore, isReachedFirst, steadyReads } from '../../engine/effects/index.js';
import { declaresName, nameCopy } from './copy-name.js';
import { selfTyped, sizeOf } from '../../code/locals.js';
import { isTestedForNull, nullTestOf } from '../../code/null-tests.js';
import { isSameRead, type PropertyRead } from './property-read.js';
import { assertingCopies, reliesOnNonNull } from '../../code/smart-cast-reliance.js';

/** Nodes in a statement that still reads well inside `?.let { }`. */
const MAX_LET_SIZE = 24;

interface Copy {
  readonly initializer: K.Expr;
  /** The reads that it stands for. */
  readonly reads: ReadonlySet<K.Expr>;
  /** For a copy that may be null, the reads where a smart cast says that it is not. */
  readonly proved?: ReadonlySet<K.Expr>;
  /** The edits that bring the declaration into the tree. */
  place(local: K.Property, use: K.Name): Edit[];
}

/** Each public method is one way to be rid of the `!!` on `read`, with a copy taken at `anchor`. */
export class LocalCopy {
  private readonly facts: Facts;
  private readonly following: readonly K.Statement[];
  private readonly nonNullType: K.Type | undefined;

  constructor(
    private readonly read: PropertyRead,
    private readonly anchor: K.Statement,
    private readonly mayWrite: (node: K.Node) => boolean,
    private readonly context: RuleContext,
  ) {
    const facts = (this.facts = context.facts);
    const place = facts.siblings(anchor);
    this.following = place?.statements.slice(place.index + 1) ?? [];
    const type = facts.declaredTypeOf(read.expr);
    this.nonNullType = type && withNullability(type, false);
  }

  /** `if (p != null) f(p!!)` becomes `p?.let { f(it) }`. */
  asLet(): Edit[] | undefined {
    const { anchor, facts } = this;
    const only = this.guarded(false);
    if (!only || !/^(Call|Assignment|Return)$/.test(only.kind) || sizeOf(only) > MAX_LET_SIZE)
      return undefined;
    const isUnfit = (node: K.Node): boolean =>
      node.kind === 'Lambda' || (node.kind === 'Name' && node.name === 'it');
    const reads = this.steadyIn([only]);
    if (!reads || containsNode(only, isUnfit) || facts.isUsedAsValue(anchor)) return undefined;
    if (this.changesMeaning(reads)) return undefined;
    const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
    const callee = build.safeMember(
      cloneTree(this.read.expr),
      'let',
      build.librarySymbol('function', 'kotlin.let'),
    );
    const body = { ...build.lambda([], [only]), implicitParameter: it };
    return [
      replace(anchor, build.call(callee, [], body)),
      ...[...reads].map((each) =>
        replace(this.withAssertion(each), build.name('it', it, this.nonNullType)),
      ),
    ];
  }

  /** `if (p == null) return; p!!.f()` becomes `val p = p; if (p == null) return; p.f()`. */
  afterTest(): Edit[] | undefined {
    const { anchor, facts } = this;
    const statements = [anchor, ...this.following];
    const reads = this.steadyIn(statements);
    const isTest = (each: K.Expr): boolean =>
      (isTestedForNull(each, facts) || facts.parent(each)?.kind === 'Is') &&
      facts.contains(anchor, each);
    if (!reads || ![...reads].some(isTest)) return undefined;
    const flow = new FlowAnalysis(facts, { oneValue: reads });
    flow.run(build.block(statements));
    const proved = new Set([...reads].filter((each) => flow.narrowingOf(each)?.isNonNull));
    if (!proved.has(this.read.expr)) return undefined;
    const initializer = cloneTree(this.read.expr);
    return this.declare({
      initializer,
      reads,
      proved,
      place: (local) => [insertBefore(anchor, local)],
    });
  }

  /** `p = v; p!!.f()` becomes `val p = v; this.p = p; p.f()`. */
  afterStore(): Edit[] | undefined {
    const { facts } = this;
    const store = this.storeIn(this.anchor);
    const reads = store && this.steadyIn(this.following);
    if (!store || !reads) return undefined;
    const { value } = store;
    const isNamed =
      value.kind === 'Name' && value.symbol?.kind !== 'property' && facts.isInvariant(value);
    if (isNamed && !this.following.some((each) => declaresName(each, value.name))) {
      return this.asserted(reads).map((each) => replace(each, cloneTree(value)));
    }
    const place: Copy['place'] = (local, use) => [
      insertBefore(store, local),
      update(store, { value: use }),
    ];
    return this.declare({ initializer: value, reads, place }, value);
  }

  /** `if (p == null) p = v; p!!.f()` becomes `val p = p ?: v.also { p = it }; p.f()`. */
  afterFilling(): Edit[] | undefined {
    const { anchor, nonNullType: type } = this;
    const store = this.storeIn(this.guarded(true));
    const reads = store && this.steadyIn(this.following);
    const value = store && type && selfTyped(store.value, type, this.facts);
    if (!store || !reads || !value) return undefined;
    const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
    const remember = build.lambda([], [build.assignment(store.target, build.name('it', it, type))]);
    const also = build.member(value, 'also', build.librarySymbol('function', 'kotlin.also'));
    const created = { ...build.call(also, [], { ...remember, implicitParameter: it }), type };
    const initializer = build.binary(cloneTree(this.read.expr), '?:', created);
    return this.declare({ initializer, reads, place: (local) => [replace(anchor, local)] }, anchor);
  }

  /** `p!!.f(); p!!.g()` becomes `val p = p!!; p.f(); p.g()`. */
  afterAssertion(): Edit[] | undefined {
    const { anchor, facts } = this;
    const reads = this.steadyIn([anchor, ...this.following]);
    const [first, second] = reads ? this.asserted(reads) : [];
    if (!reads || !first || !second || !isReachedFirst(first, anchor, facts)) return undefined;
    if (effectBefore(first, anchor, facts) === Effect.Any) return undefined;
    if ([...reads].some((each) => isTestedForNull(each, facts))) return undefined;
    const initializer = build.notNull(cloneTree(this.read.expr));
    const place: Copy['place'] = (local) => {
      if (local.symbol) assertingCopies.add(local.symbol);
      return [insertBefore(anchor, local)];
    };
    return this.declare({ initializer, reads, place });
  }

  /** The one statement under `if (p == null)` or `if (p != null)`, when that is the anchor. */
  private guarded(isNull: boolean): K.Statement | undefined {
    const { anchor } = this;
    if (anchor.kind !== 'If' || anchor.otherwise) return undefined;
    const test = nullTestOf(anchor.condition);
    const isMatch = test?.isNull === isNull && isSameRead(test.subject, this.read, this.facts);
    return isMatch ? soleStatement(anchor.then) : undefined;
  }

  /** `p = value`, where the value is not null and no setter can alter it. */
  private storeIn(statement: K.Statement | undefined): K.Assignment | undefined {
    const { facts, read } = this;
    if (statement?.kind !== 'Assignment' || statement.operator !== '=') return undefined;
    if (read.declaration.kind === 'Property' && read.declaration.setter?.body) return undefined;
    if (!isSameRead(statement.target, read, facts)) return undefined;
    const nullability = facts.nullability(statement.value);
    const [next] = this.following;
    const isAssertedNext = next !== undefined && isReachedFirst(read.expr, next, facts);
    return nullability === 'non-null' || (nullability === 'platform' && isAssertedNext)
      ? statement
      : undefined;
  }

  /** Nothing unless the read that started all this is among them. */
  private steadyIn(statements: readonly K.Statement[]): Set<K.Expr> | undefined {
    const isRead = (node: K.Node): boolean => isSameRead(node, this.read, this.facts);
    const reads = steadyReads(statements, isRead, this.mayWrite, this.facts);
    return reads.has(this.read.expr) ? reads : undefined;
  }

  /** Kotlin smart casts the copy, where it left the property as it is declared. */
  private changesMeaning(reads: ReadonlySet<K.Expr>): boolean {
    const isCast = (read: K.Expr): boolean =>
      /^(Is|As|When)$/.test(this.facts.parent(this.withAssertion(read))?.kind ?? '');
    const isNarrowed = [...reads].some(isCast);
    const values = isNarrowed ? [...reads].map((each) => this.withAssertion(each)) : [...reads];
    return narrowingHazard(values, isNarrowed ? 'class' : 'null', this.context) !== undefined;
  }

  private asserted(reads: ReadonlySet<K.Expr>): K.Expr[] {
    return [...reads].filter((each) => this.withAssertion(each) !== each);
  }

  private withAssertion(read: K.Expr): K.Node {
    const parent = this.facts.parent(read);
    return parent?.kind === 'NotNull' ? parent : read;
  }

  /** `moved` is code that goes into the initializer, where the copy's name hides nothing. */
  private declare({ initializer, reads, proved, place }: Copy, moved?: K.Node): Edit[] | undefined {
    if (!this.nonNullType || this.changesMeaning(reads)) return undefined;
    const settled = new Set<K.Node>(moved ? [...reads, moved] : reads);
    const scope = [this.anchor, ...this.following] as const;
    const naming = nameCopy(this.read.declaration.name, scope, settled, this.context);
    if (!naming) return undefined;
    const { name, qualifications } = naming;
    const symbol: KotlinSymbol = { kind: 'local', name, origin: 'project' };
    const type = withNullability(this.nonNullType, proved !== undefined);
    const local = build.property('val', name, { symbol, initializer, typeRef: moved && type });
    const uses = [...reads].map((each) => {
      const use = build.name(name, symbol, type);
      const target = !proved || proved.has(each) ? this.withAssertion(each) : each;
      if (proved && target !== each) reliesOnNonNull.add(use);
      return replace(target, use);
    });
    return [...place(local, build.name(name, symbol, type)), ...uses, ...qualifications];
  }
}
