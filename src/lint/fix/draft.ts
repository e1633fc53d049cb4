// Tries a fix out. The engine rewrites trees in place, so this records what it touches, copies the
// changed nodes and their ancestors, and puts the originals back.
import type * as K from '../../kotlin/ast.js';
import { replaceChild } from '../../kotlin/walk.js';
import { targetsOf, type Edit, type Facts } from '../../rules/engine/index.js';
import { rewrite } from '../../rules/engine/rewrite.js';
import { TreeIndex } from '../../rules/engine/tree-index.js';

/** The trees after a fix. They share every unchanged subtree with the trees before it. */
export interface Draft {
  /** Each changed file, and what it becomes. */
  readonly files: ReadonlyMap<K.File, K.File>;
  /** The parsed node that this one is, or is a changed copy of. */
  originOf(node: K.Node): K.Node | undefined;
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

function shallowCopy(node: K.Node): K.Node {
  const copy: Record<string, unknown> = { ...node };
  for (const key in copy) {
    const value = copy[key];
    if (Array.isArray(value)) copy[key] = [...(value as unknown[])];
  }
  return copy as unknown as K.Node;
}

/** Whether two values of a field are the same, comparing lists by their items. */
export function isSameField(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) && !Array.isArray(b)) return a === b || (!a && !b);
  const [first, second] = [(a ?? []) as unknown[], (b ?? []) as unknown[]];
  return first.length === second.length && first.every((item, index) => item === second[index]);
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
    const copies = new Map<K.Node, K.Node>();
    for (const changed of this.changedNodes()) {
      let node: K.Node | undefined = changed;
      for (; node && !copies.has(node); node = this.parentNow(node))
        copies.set(node, shallowCopy(node));
    }
    const files = new Map<K.File, K.File>();
    const origins = new Map<K.Node, K.Node>();
    for (const [node, copy] of copies) {
      const parent = this.parentNow(node);
      const parentCopy = parent && copies.get(parent);
      if (parentCopy) replaceChild(parentCopy, node, copy);
      if (this.isParsed(node)) origins.set(copy, node);
      if (node.kind === 'File' && copy.kind === 'File') files.set(node, copy);
    }
    const originOf = (node: K.Node): K.Node | undefined =>
      origins.get(node) ?? (this.isParsed(node) ? node : undefined);
    return { files, originOf, added: this.addedNodes() };
  }

  restore(): void {
    for (const node of this.changedNodes()) {
      for (const key in node) fieldsOf(node)[key] = undefined;
      Object.assign(node, this.saved.get(node));
    }
  }

  private changedNodes(): K.Node[] {
    const differs = (a: K.Node, b: K.Node): boolean =>
      Object.keys(a).some((key) => !isSameField(fieldsOf(a)[key], fieldsOf(b)[key]));
    return [...this.saved].filter(([node, before]) => differs(node, before)).map(([node]) => node);
  }

  private addedNodes(): Map<K.File, K.Node[]> {
    const added = new Map<K.File, K.Node[]>();
    const filesByNode = new Map<K.Node, K.Node>();
    for (const node of [...this.moves.keys(), ...this.changedNodes()]) {
      let top = node;
      for (let up = this.parentNow(top); up; up = this.parentNow(top))
        top = filesByNode.get(up) ?? up;
      filesByNode.set(node, top);
      const isNew = !this.isParsed(node) || ('importPath' in node && node.importPath !== undefined);
      if (top.kind !== 'File' || !isNew) continue;
      if (!added.has(top)) added.set(top, []);
      added.get(top)?.push({ ...node });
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
