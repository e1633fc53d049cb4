// Tries a fix out. The engine rewrites trees in place, so this records what it touches, copies the
// changed nodes and their ancestors, and puts the originals back.
import type * as K from '../../kotlin/ast.js';
import { replaceChild } from '../../kotlin/walk.js';
import { targetsOf, type Edit, type Facts } from '../../rules/engine/index.js';
import { rewrite } from '../../rules/engine/rewrite.js';
import { TreeIndex } from '../../rules/engine/tree-index.js';

/** The trees after a fix. They share every unchanged subtree with the trees before it. */
export interface Draft {
  /** For each changed file, a node that holds all its changes, and what that becomes. */
  readonly roots: ReadonlyMap<K.File, { readonly before: K.Node; readonly after: K.Node }>;
  /** The parsed node that this one is, or is a changed copy of. */
  originOf(node: K.Node): K.Node | undefined;
  /** For a copy that only leads to changes further down, the children that are copies too. */
  copiedChildren(node: K.Node): readonly K.Node[] | undefined;
  /** The nodes that the fix brings in, by the file that they go to. */
  readonly added: ReadonlyMap<K.File, readonly K.Node[]>;
}

export function draftFix(edits: readonly Edit[], facts: Facts): Draft {
  const index = new RecordingIndex(facts);
  for (const target of edits.flatMap(targetsOf)) index.remember(target);
  try {
    rewrite(index, edits);
    return index.draft();
  } finally {
    index.restore();
  }
}

/** Enough for the statement around a change. The rest of a long chain above it is not copied. */
const LEVELS_OF_CONTEXT = 12;

function rootOfChanges(
  top: K.Node,
  leadsTo: ReadonlyMap<K.Node, readonly K.Node[]>,
  changed: ReadonlySet<K.Node>,
): K.Node {
  const trunk: K.Node[] = [top];
  for (const node of trunk) {
    const children = leadsTo.get(node) ?? [];
    if (!changed.has(node) && children.length === 1) trunk.push(...children);
  }
  return trunk.at(-LEVELS_OF_CONTEXT) ?? top;
}

function shallowCopy(node: K.Node): K.Node {
  const copy: Record<string, unknown> = { ...node };
  for (const key in copy) {
    const value = copy[key];
    if (Array.isArray(value)) copy[key] = value.slice();
  }
  return copy as unknown as K.Node;
}

/** Whether two values of a field are the same, comparing lists by their items. */
export function isSameField(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) && !Array.isArray(b)) return a === b || (!a && !b);
  const [first, second] = [(a ?? []) as unknown[], (b ?? []) as unknown[]];
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++)
    if (first[index] !== second[index]) return false;
  return true;
}

/** `Base()` and `Base` are the one place where an empty list and none differ. */
export function callAlike(a: K.Node, b: K.Node): boolean {
  return a.kind !== 'Supertype' || b.kind !== 'Supertype' || !a.args === !b.args;
}

export function fieldsOf(node: K.Node): Record<string, unknown> {
  return node as unknown as Record<string, unknown>;
}

/** An index that lies over the facts. The engine asks it about a node before it changes one. */
class RecordingIndex extends TreeIndex {
  private readonly moves = new Map<K.Node, K.Node | undefined>();
  private readonly saved = new Map<K.Node, K.Node>();

  constructor(private readonly facts: Facts) {
    super([]);
  }

  override has(node: K.Node): boolean {
    this.remember(node);
    return node.kind === 'File' || this.parentNow(node) !== undefined;
  }

  override parent(node: K.Node): K.Node | undefined {
    const parent = this.parentNow(node);
    if (parent) this.remember(parent);
    return parent;
  }

  override add(node: K.Node, parent: K.Node | undefined): void {
    this.remember(node);
    this.moves.set(node, parent);
  }

  override delete(node: K.Node): void {
    this.add(node, undefined);
  }

  override link(): void {}

  remember(node: K.Node): void {
    if (this.saved.has(node) || !this.isParsed(node)) return;
    this.saved.set(node, shallowCopy(node));
    // A comment that loses its node may go to either end of a block.
    if (node.kind !== 'Block') return;
    for (const end of [node.statements[0], node.statements.at(-1)]) if (end) this.remember(end);
  }

  draft(): Draft {
    const changed = new Set(this.changedNodes());
    const { leadsTo, tops } = this.pathsTo(changed);
    const onTheWay = new Map<K.Node, K.Node[]>();
    const origins = new Map<K.Node, K.Node>();
    const roots = new Map<K.File, { before: K.Node; after: K.Node }>();
    for (const [top, file] of tops) {
      const before = rootOfChanges(top, leadsTo, changed);
      const after = shallowCopy(before);
      roots.set(file, { before, after });
      const copies = new Map([[before, after]]);
      for (const [node, copy] of copies) {
        if (this.isParsed(node)) origins.set(copy, node);
        if (this.isParsed(node) && !changed.has(node)) onTheWay.set(copy, []);
        for (const child of leadsTo.get(node) ?? []) {
          const childCopy = shallowCopy(child);
          replaceChild(copy, child, childCopy);
          copies.set(child, childCopy);
          onTheWay.get(copy)?.push(childCopy);
        }
      }
    }
    const originOf = (node: K.Node): K.Node | undefined =>
      origins.get(node) ?? (this.isParsed(node) ? node : undefined);
    const copiedChildren = (node: K.Node): K.Node[] | undefined => onTheWay.get(node);
    return { roots, originOf, copiedChildren, added: this.addedNodes(changed, tops) };
  }

  restore(): void {
    for (const node of this.changedNodes()) {
      for (const key in node) fieldsOf(node)[key] = undefined;
      Object.assign(node, this.saved.get(node));
    }
  }

  /**
   * For each node at or above a changed one, the children that lead to a change. The paths end at
   * their file, or once all have met and have the context that they need.
   */
  private pathsTo(changed: ReadonlySet<K.Node>): {
    leadsTo: Map<K.Node, K.Node[]>;
    tops: Map<K.Node, K.File>;
  } {
    const leadsTo = new Map([...changed].map((node): [K.Node, K.Node[]] => [node, []]));
    const tops = new Map<K.Node, K.File>();
    let visited = 0;
    let levelsAlone = 0;
    for (const node of leadsTo.keys()) {
      const isAlone = ++visited === leadsTo.size && tops.size === 0 && this.isParsed(node);
      levelsAlone = isAlone && !this.moves.has(node) ? levelsAlone + 1 : 0;
      const isTop = node.kind === 'File' || levelsAlone > LEVELS_OF_CONTEXT;
      const file = isTop ? this.facts.fileOf(node) : undefined;
      if (file) {
        tops.set(node, file);
        continue;
      }
      const parent = this.parentNow(node);
      if (parent && !leadsTo.get(parent)?.push(node)) leadsTo.set(parent, [node]);
    }
    return { leadsTo, tops };
  }

  private changedNodes(): K.Node[] {
    const differs = (a: K.Node, b: K.Node): boolean =>
      !callAlike(a, b) ||
      Object.keys(a).some((key) => !isSameField(fieldsOf(a)[key], fieldsOf(b)[key]));
    return [...this.saved].filter(([node, before]) => differs(node, before)).map(([node]) => node);
  }

  private addedNodes(
    changed: ReadonlySet<K.Node>,
    tops: ReadonlyMap<K.Node, K.File>,
  ): Map<K.File, K.Node[]> {
    const added = new Map<K.File, K.Node[]>();
    const files = new Map(tops);
    for (const node of [...this.moves.keys(), ...changed]) {
      let above: K.Node | undefined = node;
      while (above && !files.has(above)) above = this.parentNow(above);
      const file = above && files.get(above);
      if (!file) continue;
      files.set(node, file);
      const isNew = !this.isParsed(node) || ('importPath' in node && node.importPath !== undefined);
      if (!isNew) continue;
      if (!added.has(file)) added.set(file, []);
      added.get(file)?.push({ ...node });
    }
    return added;
  }

  private parentNow(node: K.Node): K.Node | undefined {
    return this.moves.has(node) ? this.moves.get(node) : this.facts.parent(node);
  }

  private isParsed(node: K.Node): boolean {
    return node.kind === 'File' || this.facts.parent(node) !== undefined;
  }
}
