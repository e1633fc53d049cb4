// The one implementation of the facts. It reads the slots that the converter or the binder filled.
import type * as K from '../../kotlin/ast.js';
import { FlowAnalysis } from '../../kotlin/flow/analysis.js';
import { flowRootOf } from '../../kotlin/flow/root.js';
import type { FlowHost } from '../../kotlin/flow/host.js';
import { isStable } from '../../kotlin/flow/stability.js';
import type { Narrowing } from '../../kotlin/flow/state.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { alwaysJumps, isUsedAsValue } from './control.js';
import type { Declaring, Facts, Nullability, Use } from './facts.js';
import { isNameTaken } from './names.js';
import { Effect, effectOf } from './effects/purity.js';
import type { NodeOf } from './rule.js';
import { equalNodes, unparenthesized } from './structure.js';
import { Explorer, type Surroundings } from './surroundings.js';
import {
  declaredSymbol,
  holdsUnits,
  type Place,
  type TreeIndex,
  usedSymbol,
} from './tree-index.js';
import { Typing } from './typing/expression-types.js';

const MAX_USES_TO_SCAN = 100;
const TESTS_TYPE = new Set<K.Node['kind'] | undefined>(['Is', 'As', 'When', 'Parenthesized']);

/** A generator would do the same at several times the cost. */
class Ancestors implements IterableIterator<K.Node> {
  constructor(private place: Place | undefined) {}

  next(): IteratorResult<K.Node> {
    this.place = this.place?.outer;
    return this.place ? { done: false, value: this.place.node } : { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export class ProjectFacts implements Facts, FlowHost {
  readonly files: readonly K.File[];
  private readonly flows = new Map<K.Node, FlowAnalysis>();
  private readonly writes = new Map<KotlinSymbol, readonly Use[]>();
  private readonly typing = new Typing(this, (expr) => this.narrowingOf(expr));

  private readonly explorer: Explorer | undefined;

  constructor(
    private readonly index: TreeIndex,
    surroundings?: Surroundings,
  ) {
    this.files = index.files;
    this.explorer = surroundings && new Explorer(index, surroundings);
  }

  filesDeclaring(name: string, packageName?: string): readonly K.File[] {
    if (this.explorer) return this.explorer.filesDeclaring(name, packageName);
    return this.files.filter(
      (file) => packageName === undefined || (file.package?.name ?? '') === packageName,
    );
  }

  filesMentioning(name: string): readonly K.File[] {
    return this.explorer?.filesMentioning(name) ?? this.files;
  }

  /** Drops what was derived from the tree before a fix. */
  invalidate(isFlowKept = false): void {
    this.typing.reset();
    if (this.writes.size > 0) this.writes.clear();
    if (!isFlowKept && this.flows.size > 0) this.flows.clear();
  }

  parent(node: K.Node): K.Node | undefined {
    return this.index.parent(node);
  }

  ancestors(node: K.Node): Iterable<K.Node> {
    return new Ancestors(this.index.placeOf(node));
  }

  enclosing<Kind extends K.Node['kind']>(node: K.Node, ...kinds: Kind[]): NodeOf<Kind> | undefined {
    for (let place = this.index.placeOf(node)?.outer; place; place = place.outer) {
      if (kinds.includes(place.node.kind as Kind)) return place.node as NodeOf<Kind>;
    }
    return undefined;
  }

  contains(ancestor: K.Node, node: K.Node): boolean {
    let place = this.index.placeOf(node);
    while (place && place.node !== ancestor) place = place.outer;
    return place !== undefined || node === ancestor;
  }

  fileOf(node: K.Node): K.File | undefined {
    return this.index.fileOf(node);
  }

  siblings(node: K.Node): { statements: readonly K.Statement[]; index: number } | undefined {
    const parent = this.parent(node);
    if (!parent || !('statements' in parent)) return undefined;
    const index = parent.statements.indexOf(node as K.Statement);
    return index < 0 ? undefined : { statements: parent.statements, index };
  }

  nextStatement(node: K.Node): K.Statement | undefined {
    const place = this.siblings(node);
    return place?.statements[place.index + 1];
  }

  previousStatement(node: K.Node): K.Statement | undefined {
    const place = this.siblings(node);
    return place?.statements[place.index - 1];
  }

  isUsedAsValue(node: K.Node): boolean {
    return isUsedAsValue(node, this);
  }

  equal(a: K.Node, b: K.Node): boolean {
    return equalNodes(a, b);
  }

  symbolOf(node: K.Node): KotlinSymbol | undefined {
    if (node.kind === 'Call') return usedSymbol(node.callee);
    if (node.kind === 'Parenthesized') return this.symbolOf(node.operand);
    return declaredSymbol(node) ?? usedSymbol(node);
  }

  declarationOf(symbol: KotlinSymbol | undefined): Declaring | undefined {
    if (symbol) this.explorer?.findDeclaration(symbol);
    return this.index.declarationOf(symbol);
  }

  usesOf(symbol: KotlinSymbol | undefined): readonly Use[] {
    if (symbol) this.explorer?.findUses(symbol);
    return this.index.uses.get(symbol);
  }

  readsOf(symbol: KotlinSymbol | undefined): readonly Use[] {
    return this.usesOf(symbol).filter((use) => this.accessOf(use) !== 'write');
  }

  writesOf(symbol: KotlinSymbol | undefined): readonly Use[] {
    if (!symbol) return [];
    let writes = this.writes.get(symbol);
    if (!writes) {
      writes = this.usesOf(symbol).filter((use) => this.accessOf(use) !== 'read');
      this.writes.set(symbol, writes);
    }
    return writes;
  }

  accessOf(use: K.Node): 'read' | 'write' | 'read-write' {
    const parent = this.parent(use);
    switch (parent?.kind) {
      case 'Parenthesized':
        return this.accessOf(parent);
      case 'Assignment':
        if (parent.target !== use) return 'read';
        return parent.operator === '=' ? 'write' : 'read-write';
      case 'Prefix':
      case 'Postfix':
        return parent.operator === '++' || parent.operator === '--' ? 'read-write' : 'read';
      default:
        return 'read';
    }
  }

  hasUnresolvedUses(symbol: KotlinSymbol): boolean {
    return this.unresolvedUsesOf(symbol).length > 0;
  }

  unresolvedUsesOf(symbol: KotlinSymbol): readonly Use[] {
    this.explorer?.findUses(symbol);
    const declaration = this.declarationOf(symbol);
    const name = declaration && 'name' in declaration ? declaration.name : symbol.name;
    const candidates = this.index.unresolved.get(
      symbol.kind === 'constructor' ? symbol.owner?.name : name,
    );
    if (!declaration || candidates.length === 0) return candidates;
    if (symbol.kind === 'local' || symbol.kind === 'parameter') {
      const scope = this.parent(declaration) ?? declaration;
      return candidates.filter((each) => each.kind === 'Name' && this.contains(scope, each));
    }
    if (!('modifiers' in declaration) || !declaration.modifiers.includes('private'))
      return candidates;
    const file = this.fileOf(declaration);
    return candidates.filter((each) => this.fileOf(each) === file);
  }

  overridersOf(symbol: KotlinSymbol | undefined): readonly Declaring[] {
    if (symbol) this.explorer?.findOverriders(symbol);
    return this.index.overriders.get(symbol);
  }

  typeOf(expr: K.Expr): K.Type | undefined {
    return this.typing.typeOf(expr);
  }

  declaredTypeOf(expr: K.Expr): K.Type | undefined {
    return this.typing.declaredTypeOf(expr);
  }

  typeOfSymbol(symbol: KotlinSymbol | undefined): K.Type | undefined {
    return this.typing.typeOfSymbol(symbol);
  }

  nullability(expr: K.Expr): Nullability {
    return this.typing.nullability(expr);
  }

  isNonNull(expr: K.Expr): boolean {
    return this.nullability(expr) === 'non-null';
  }

  isNonNullType(type: K.Type): boolean {
    return this.typing.isNonNullType(type);
  }

  smartCastsOf(expr: K.Expr): readonly K.Type[] {
    return this.narrowingOf(unparenthesized(expr))?.types ?? [];
  }

  isStable(expr: K.Expr): boolean {
    return isStable(expr, this);
  }

  isPure(expr: K.Expr): boolean {
    return effectOf(expr, this) <= Effect.Reads;
  }

  isEffectFree(expr: K.Expr): boolean {
    return effectOf(expr, this) <= Effect.Throws;
  }

  isInvariant(expr: K.Expr): boolean {
    return effectOf(expr, this) === Effect.None;
  }

  alwaysJumps(body: K.Body): boolean {
    return alwaysJumps(body);
  }

  isNameTaken(name: string, at: K.Node): boolean {
    return isNameTaken(name, at, this);
  }

  freshName(base: string, at: K.Node): string {
    let name = base;
    for (let suffix = 2; this.isNameTaken(name, at); suffix++) name = `${base}${suffix}`;
    return name;
  }

  /** Spares the analysis for the many values that nothing ever tests, casts or assigns. */
  private mayBeNarrowed(expr: K.Name | K.MemberAccess | K.This): boolean {
    // Only what has been read can narrow it, and that holds this file.
    const uses = this.index.uses.get(expr.symbol);
    if (expr.kind === 'This' || uses.length > MAX_USES_TO_SCAN) return true;
    const declaration = this.declarationOf(expr.symbol);
    if (declaration?.kind === 'Property' && expr.symbol?.kind === 'local') {
      const isAlias =
        !declaration.typeRef &&
        /^(Name|MemberAccess|This)$/.test(declaration.initializer?.kind ?? '');
      if (isAlias || this.parent(declaration)?.kind === 'When') return true;
    }
    const type = this.declaredTypeOf(expr);
    if (!type || !this.isNonNullType(type)) return true;
    return uses.some((use) => {
      const parent = this.parent(use);
      if (parent?.kind === 'Assignment') return parent.target === use;

      return TESTS_TYPE.has(parent?.kind);
    });
  }

  private narrowingOf(expr: K.Expr): Narrowing | undefined {
    if (expr.kind !== 'Name' && expr.kind !== 'MemberAccess' && expr.kind !== 'This') {
      return undefined;
    }
    const unit = this.index.unitOf(expr);
    if (!unit) return undefined;
    const root = holdsUnits(unit) ? flowRootOf(expr, this) : unit;
    let flow = this.flows.get(root);
    if (!flow) {
      if (!this.mayBeNarrowed(expr) || !this.isStable(expr)) return undefined;
      flow = new FlowAnalysis(this);
      // Entered first: the analysis asks for the types of what it has passed.
      this.flows.set(root, flow);
      flow.run(root);
    }
    return flow.narrowingOf(expr);
  }
}
