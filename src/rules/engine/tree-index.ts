import type * as K from '../../kotlin/ast.js';
import { pushChildren } from '../../kotlin/children.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import type { Declaring, Use } from './facts.js';
import { Groups } from './groups.js';

export function declaredSymbol(node: K.Node): KotlinSymbol | undefined {
  switch (node.kind) {
    case 'Class':
    case 'Function':
    case 'Property':
    case 'Parameter':
    case 'TypeAlias':
    case 'TypeParameter':
    case 'EnumEntry':
    case 'Constructor':
    case 'PrimaryConstructor':
    case 'Accessor':
      return node.symbol;
    case 'Lambda':
      return node.implicitParameter;
    default:
      return undefined;
  }
}

export function usedSymbol(node: K.Node): KotlinSymbol | undefined {
  switch (node.kind) {
    case 'Name':
    case 'MemberAccess':
    case 'CallableReference':
    case 'Index':
    case 'Infix':
    case 'This':
    case 'NamedType':
    case 'Supertype':
    case 'Delegation':
      return node.symbol;
    case 'EnumEntry':
      return node.constructorSymbol;
    default:
      return undefined;
  }
}

function isNamedReference(
  node: K.Node,
): node is Extract<Use, { importPath?: string; name: string }> {
  const { kind } = node;
  return (
    kind === 'Name' ||
    kind === 'MemberAccess' ||
    kind === 'CallableReference' ||
    kind === 'Infix' ||
    kind === 'NamedType'
  );
}

const MEMBER_KINDS: ReadonlySet<string> = new Set<K.Node['kind']>([
  'Class',
  'Function',
  'Property',
  'Constructor',
  'Init',
  'EnumEntry',
]);

export function holdsUnits(node: K.Node): boolean {
  return node.kind === 'File' || node.kind === 'Class' || node.kind === 'EnumEntry';
}

/** Where a node stands. Places link to each other, so going up the tree takes no look-ups. */
export interface Place {
  readonly node: K.Node;
  outer: Place | undefined;
  /** Absent for a unit itself. */
  readonly unit: Place | undefined;
  /** The node has left it. If it is back in the tree, it has a new place. */
  isVacated: boolean;
}

function unitAround(node: K.Node, outer: Place | undefined): Place | undefined {
  if (!outer || outer.unit) return outer?.unit;
  return holdsUnits(outer.node) && MEMBER_KINDS.has(node.kind) ? undefined : outer;
}

/** Puts a copy in the place of a node that was met before, and returns the copy. */
type Unshare = (parent: K.Node, child: K.Node) => K.Node;

/** Parents, declarations and uses of all the nodes of a project, kept in step with every fix. */
export class TreeIndex {
  readonly uses = new Groups<KotlinSymbol, Use>();
  readonly overriders = new Groups<KotlinSymbol, Declaring>();
  /** References with no symbol, by name. */
  readonly unresolved = new Groups<string, Use>();
  private readonly places = new Map<K.Node, Place>();
  private readonly declarations = new Map<KotlinSymbol, Declaring>();

  readonly files: K.File[] = [];

  constructor(files: readonly K.File[], unshare?: Unshare) {
    for (const file of files) this.addFile(file, unshare);
  }

  addFile(file: K.File, unshare?: Unshare): void {
    this.files.push(file);
    const children: K.Node[] = [];
    const pending = [this.enter(file, undefined)];
    for (let place = pending.pop(); place; place = pending.pop()) {
      pushChildren(place.node, children);
      for (let child = children.pop(); child; child = children.pop()) {
        const own = unshare && this.places.has(child) ? unshare(place.node, child) : child;
        pending.push(this.enter(own, place));
      }
    }
  }

  has(node: K.Node): boolean {
    return this.places.has(node);
  }

  placeOf(node: K.Node): Place | undefined {
    return this.places.get(node);
  }

  parent(node: K.Node): K.Node | undefined {
    return this.places.get(node)?.outer?.node;
  }

  /** The nearest file, class or member that is not local: the grain at which rules are rerun. */
  unitOf(node: K.Node): K.Node | undefined {
    const place = this.places.get(node);
    return place && (place.unit ?? place).node;
  }

  /** From the nearest out to the file. */
  unitsAround(node: K.Node): K.Node[] {
    const units: K.Node[] = [];
    const place = this.places.get(node);
    for (let unit = place?.unit ?? place; unit; unit = unit.outer) units.push(unit.node);
    return units;
  }

  fileOf(node: K.Node): K.File | undefined {
    let place = this.places.get(node);
    while (place?.outer) place = place.unit ?? place.outer;
    return place?.node.kind === 'File' ? place.node : undefined;
  }

  declarationOf(symbol: KotlinSymbol | undefined): Declaring | undefined {
    return symbol && this.declarations.get(symbol);
  }

  /** One node, without its children. */
  add(node: K.Node, parent: K.Node | undefined): void {
    const outer = parent && this.places.get(parent);
    // A body that is put in braces keeps its place, to which those of its children link.
    const known = parent?.kind === 'Block' ? this.places.get(node) : undefined;
    if (known) known.outer = outer;
    else this.enter(node, outer);
  }

  private enter(node: K.Node, outer: Place | undefined): Place {
    const place = { node, outer, unit: unitAround(node, outer), isVacated: false };
    this.places.set(node, place);
    this.link(node, true);
    return place;
  }

  delete(node: K.Node): void {
    const place = this.places.get(node);
    if (place) place.isVacated = true;
    this.places.delete(node);
    this.link(node, false);
  }

  /** Enters or withdraws what the node's own fields say about symbols. */
  link(node: K.Node, isPresent: boolean): void {
    const used = usedSymbol(node);
    if (used) this.uses.set(used, node as Use, isPresent);
    else if (isNamedReference(node)) this.unresolved.set(node.name, node, isPresent);

    const declared = declaredSymbol(node);
    // An accessor may carry the symbol of its property, which it does not declare.
    if (!declared || (node.kind === 'Accessor' && declared.kind === 'property')) return;
    if (isPresent) this.declarations.set(declared, node as Declaring);
    else if (this.declarations.get(declared) === node) this.declarations.delete(declared);
    for (const overridden of declared.supers ?? []) {
      this.overriders.set(overridden, node as Declaring, isPresent);
    }
  }
}
