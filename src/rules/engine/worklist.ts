// Which parts of the project each phase has yet to look at.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { childrenOf, walk } from '../../kotlin/walk.js';
import type { Disturbance } from './rewrite.js';
import { type Phase, PHASES } from './rule.js';
import { holdsUnits, type TreeIndex } from './tree-index.js';

/** The phases whose rules look at the uses of a function or a class. */
const DECLARING_PHASES: readonly Phase[] = ['classes', 'declarations'];

const kindNumbers = new Map<string, number>();

/** Nodes have many shapes, so reading `kind` in the driver's inner loop would be its main cost. */
export function kindNumber(kind: string): number {
  if (!kindNumbers.has(kind)) kindNumbers.set(kind, kindNumbers.size);
  return kindNumbers.get(kind) ?? 0;
}

export interface NodeList {
  readonly nodes: readonly K.Node[];
  /** The `kindNumber` of each. */
  readonly kinds: readonly number[];
}

export class Worklist {
  private readonly pending = new Map<Phase, Set<K.Node>>(PHASES.map((each) => [each, new Set()]));
  private readonly nodeLists = new Map<K.Node, NodeList>();
  private readonly used = new Set<KotlinSymbol>();
  private readonly declared = new Set<KotlinSymbol>();

  constructor(private readonly index: TreeIndex) {
    const addWithMembers = (unit: K.Node): void => {
      this.add(unit, PHASES);
      if (!holdsUnits(unit)) return;
      for (const child of childrenOf(unit))
        if (index.unitOf(child) === child) addWithMembers(child);
    };
    index.files.forEach(addWithMembers);
  }

  /** The earliest phase that has work, and its units. */
  next(): { phase: Phase; units: K.Node[] } | undefined {
    this.followSymbols();
    for (const [phase, units] of this.pending) {
      if (units.size > 0) return { phase, units: [...units] };
    }
    return undefined;
  }

  /** Says whether the unit is still in the tree. */
  begin(phase: Phase, unit: K.Node): boolean {
    this.pending.get(phase)?.delete(unit);
    return this.index.has(unit);
  }

  /** Parents first, as they stand now. */
  nodesOf(unit: K.Node): NodeList {
    const known = this.nodeLists.get(unit);
    if (known) return known;
    const nodes: K.Node[] = [];
    const hasMembers = holdsUnits(unit);
    walk(unit, (node, parent) => {
      if (hasMembers && parent === unit && this.index.unitOf(node) === node) return false;
      nodes.push(node);
      return true;
    });
    const list = { nodes, kinds: nodes.map(({ kind }) => kindNumber(kind)) };
    this.nodeLists.set(unit, list);
    return list;
  }

  disturb({ nodes, used, declared }: Disturbance, cause: Phase): void {
    for (const node of nodes) {
      this.nodeLists.delete(this.index.unitOf(node) ?? node);
      for (const unit of this.index.unitsAround(node)) this.add(unit, PHASES);
    }
    for (const symbol of used) this.used.add(symbol);
    // A cleanup changes how a declaration is written, not what it is.
    if (cause !== 'cleanup') for (const symbol of declared) this.declared.add(symbol);
  }

  /** A declaration is looked at again when its uses change, and the uses when it changes. */
  private followSymbols(): void {
    for (const symbol of this.used) {
      const declaration = this.index.declarationOf(symbol);
      const units = declaration ? this.index.unitsAround(declaration).slice(0, 2) : [];
      for (const unit of units)
        this.add(unit, symbol.kind === 'property' ? PHASES : DECLARING_PHASES);
    }
    for (const symbol of this.declared) {
      if (symbol.kind === 'class') continue;
      for (const use of this.index.uses.get(symbol))
        this.add(this.index.unitOf(use) ?? use, PHASES);
    }
    this.used.clear();
    this.declared.clear();
  }

  private add(unit: K.Node, phases: readonly Phase[]): void {
    for (const phase of phases) this.pending.get(phase)?.add(unit);
  }
}
