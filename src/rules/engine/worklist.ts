// Which parts of the project each phase has yet to look at.
import type * as K from '../../kotlin/ast.js';
import { pushChildren } from '../../kotlin/children.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { childrenOf } from '../../kotlin/walk.js';
import type { Disturbance } from './rewrite.js';
import { type Phase, PHASES } from './rule.js';
import type { BoundVisitor } from './select.js';
import { holdsUnits, type Place, type TreeIndex } from './tree-index.js';

/** Sets of phases are bit masks, by position in `PHASES`. */
const maskOf = (phases: readonly Phase[]): number =>
  phases.reduce((mask, phase) => mask | (1 << PHASES.indexOf(phase)), 0);

const ALL_PHASES = maskOf(PHASES);
/** The phases whose rules look at the uses of a function or a class. */
const DECLARING_PHASES = maskOf(['classes', 'declarations']);

/** The visitors of one kind of node, by the position of their phase. */
export type PhaseVisitors = readonly (readonly BoundVisitor[] | undefined)[];

/** The nodes that some rule visits, parents first, and the visitors of each. */
export interface NodeList {
  readonly nodes: readonly K.Node[];
  readonly visitors: readonly PhaseVisitors[];
  readonly file: K.File;
  /** Of the unit. */
  readonly place: Place;
}

export interface Unit {
  readonly node: K.Node;
  /** The phases in whose queues it stands. */
  pending: number;
  list: NodeList | undefined;
}

export class Worklist {
  private readonly queues: Unit[][] = PHASES.map(() => []);
  private readonly units = new Map<K.Node, Unit>();
  private readonly used = new Set<KotlinSymbol>();
  private readonly declared = new Set<KotlinSymbol>();

  constructor(
    private readonly index: TreeIndex,
    private readonly visitors: ReadonlyMap<string, PhaseVisitors>,
  ) {
    const addWithMembers = (unit: K.Node): void => {
      this.add(unit, ALL_PHASES);
      if (!holdsUnits(unit)) return;
      for (const child of childrenOf(unit))
        if (index.unitOf(child) === child) addWithMembers(child);
    };
    index.files.forEach(addWithMembers);
  }

  /** The position of the earliest phase that has work, and its units. */
  next(): { phase: number; units: Unit[] } | undefined {
    this.followSymbols();
    const phase = this.queues.findIndex((queue) => queue.length > 0);
    const units = this.queues[phase];
    if (units) this.queues[phase] = [];
    return units && { phase, units };
  }

  /** Its nodes as they stand now, unless it has left the tree. */
  begin(phase: number, unit: Unit): NodeList | undefined {
    unit.pending &= ~(1 << phase);
    if (!unit.list || unit.list.place.isVacated) unit.list = this.listNodes(unit.node);
    return unit.list;
  }

  disturb({ nodes, used, declared }: Disturbance, cause: Phase): void {
    for (const node of nodes) {
      const around = this.index.unitsAround(node);
      const nearest = this.units.get(around[0] ?? node);
      if (nearest) nearest.list = undefined;
      for (const unit of around) this.add(unit, ALL_PHASES);
    }
    for (const symbol of used) this.used.add(symbol);
    // A cleanup changes how a declaration is written, not what it is.
    if (cause !== 'cleanup') for (const symbol of declared) this.declared.add(symbol);
  }

  private listNodes(unit: K.Node): NodeList | undefined {
    const file = this.index.fileOf(unit);
    const place = this.index.placeOf(unit);
    if (!file || !place) return undefined;
    const nodes: K.Node[] = [];
    const visitors: PhaseVisitors[] = [];
    let pending = [unit];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const own = this.visitors.get(node.kind);
      if (own) {
        nodes.push(node);
        visitors.push(own);
      }
      pushChildren(node, pending);
      if (node === unit && holdsUnits(unit)) {
        pending = pending.filter((child) => this.index.unitOf(child) !== child);
      }
    }
    return { nodes, visitors, file, place };
  }

  /** A declaration is looked at again when its uses change, and the uses when it changes. */
  private followSymbols(): void {
    for (const symbol of this.used) {
      const declaration = this.index.declarationOf(symbol);
      const units = declaration ? this.index.unitsAround(declaration).slice(0, 2) : [];
      for (const unit of units)
        this.add(unit, symbol.kind === 'property' ? ALL_PHASES : DECLARING_PHASES);
    }
    for (const symbol of this.declared) {
      if (symbol.kind === 'class') continue;
      for (const use of this.index.uses.get(symbol))
        this.add(this.index.unitOf(use) ?? use, ALL_PHASES);
    }
    this.used.clear();
    this.declared.clear();
  }

  private add(node: K.Node, phases: number): void {
    let unit = this.units.get(node);
    if (!unit) {
      unit = { node, pending: 0, list: undefined };
      this.units.set(node, unit);
    }
    const added = phases & ~unit.pending;
    unit.pending |= added;
    for (let phase = 0; added >> phase > 0; phase++) {
      if ((added >> phase) & 1) this.queues[phase]?.push(unit);
    }
  }
}
