// Applies the edits of one fix to the tree and to its index, at a cost that follows their size.
import type * as K from '../../kotlin/ast.js';
import { CHILD_FIELDS, fieldsOf, pushChildren } from '../../kotlin/children.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { childrenOf, cloneTree, isType, replaceChild, walk } from '../../kotlin/walk.js';
import { type Edit, targetsOf } from './edits.js';
import { isBodyOf } from './structure.js';
import { declaredSymbol, holdsUnits, type TreeIndex, usedSymbol } from './tree-index.js';
import { TriviaCarrier } from './trivia.js';

/** What a fix disturbed, and so what rules should look at again. */
export interface Disturbance {
  /** Nodes that were changed, got other children, or are members in a new place. */
  readonly nodes: Set<K.Node>;
  /** Symbols that gained, lost or moved a use. */
  readonly used: Set<KotlinSymbol>;
  /** Symbols whose declaration changed. */
  readonly declared: Set<KotlinSymbol>;
}

/** Throws, leaving the tree as it was, when the edits do not fit the tree. */
export function rewrite(index: TreeIndex, edits: readonly Edit[]): Disturbance {
  return new Rewrite(index, edits).run();
}

export function unshare(parent: K.Node, child: K.Node): K.Node {
  // A shallow copy of a node shares its lists with the original.
  Object.assign(parent, snapshot(parent));
  const copy = cloneTree(child);
  replaceChild(parent, child, copy);
  return copy;
}

function snapshot(node: K.Node): K.Node {
  const copy = { ...node };
  const fields = fieldsOf(copy);
  for (const key of CHILD_FIELDS[node.kind]) {
    const value = fields[key];
    if (Array.isArray(value)) fields[key] = value.slice();
  }
  return copy;
}

const EDIT_ORDER: readonly Edit['kind'][] = ['update', 'insert', 'splice', 'replace'];
const MANY_CHILDREN = 16;

class Rewrite {
  private readonly disturbance: Disturbance = {
    nodes: new Set(),
    used: new Set(),
    declared: new Set(),
  };
  private readonly formerParents = new Map<K.Node, K.Node>();
  /** The nodes that left the tree, if only for a moment, with the parents that they had. */
  private readonly detached = new Map<K.Node, K.Node>();
  private readonly detachedRoots: K.Node[] = [];
  private readonly updated = new Set<K.Node>();
  private readonly replacements = new Map<K.Node, K.Node>();
  /** The nodes whose fields change, with the fields that they had. */
  private readonly saved = new Map<K.Node, K.Node>();
  private readonly trivia: TriviaCarrier;

  constructor(
    private readonly index: TreeIndex,
    private readonly edits: readonly Edit[],
  ) {
    this.trivia = new TriviaCarrier(index, this.detached);
  }

  run(): Disturbance {
    for (const edit of this.edits) this.prepare(edit);
    const mayNest = this.edits.length > 1 && this.replacements.size > 0;
    const reused = mayNest ? this.edits.flatMap((edit) => this.replacedInsideNewNodes(edit)) : [];
    for (const edit of this.edits) this.trivia.noteEdit(edit);
    for (const edit of this.edits) this.detachTargets(edit);
    try {
      for (const kind of EDIT_ORDER) {
        for (const edit of this.edits) if (edit.kind === kind) this.mutate(edit);
      }
      for (const [parent, child] of reused) replaceChild(parent, child, this.resolve(child));
    } catch (error) {
      this.restore();
      this.attachAll();
      throw error;
    }
    this.attachAll();
    this.trivia.carry();
    return this.disturbance;
  }

  private prepare(edit: Edit): void {
    for (const target of targetsOf(edit)) {
      if (!this.index.has(target)) throw new Error(`the ${target.kind} to edit is not in the tree`);
      const parent = edit.kind === 'update' ? target : this.index.parent(target);
      if (!parent) throw new Error('a file can only be updated');
      if (edit.kind !== 'update') this.formerParents.set(target, parent);
      if (!this.saved.has(parent)) this.saved.set(parent, snapshot(parent));
    }
    if (edit.kind === 'replace') this.replacements.set(edit.target, edit.replacement);
  }

  /** The places where this edit's new nodes reuse a node that another edit replaces. */
  private replacedInsideNewNodes(edit: Edit): [K.Node, K.Node][] {
    const places: [K.Node, K.Node][] = [];
    const own = edit.kind === 'replace' ? edit.target : undefined;
    const visit = (node: K.Node, parent: K.Node | undefined): boolean => {
      if (parent && node !== own && this.replacements.has(node)) places.push([parent, node]);
      return !this.index.has(node);
    };
    if (edit.kind === 'update') {
      for (const child of childrenOf({ ...edit.target, ...edit.changes })) {
        if (this.index.parent(child) === edit.target) continue;
        walk(child, (node, parent) => visit(node, parent ?? edit.target));
      }
    } else {
      for (const root of newNodesOf(edit)) walk(root, visit);
    }
    return places;
  }

  /** What finally stands for a node, when its replacement is itself replaced. */
  private resolve(node: K.Node): K.Node {
    let result = node;
    for (let step = 0; step < this.replacements.size; step++) {
      const next = this.replacements.get(result);
      if (!next) break;
      result = next;
    }
    return result;
  }

  private detachTargets(edit: Edit): void {
    if (edit.kind === 'update') {
      const kept = new Set(childrenOf({ ...edit.target, ...edit.changes }));
      for (const child of childrenOf(edit.target)) if (!kept.has(child)) this.detach(child);
      this.noteSymbols(edit.target, true);
      this.index.link(edit.target, false);
      this.updated.add(edit.target);
    } else if (edit.kind !== 'insert') {
      for (const target of targetsOf(edit)) this.detach(target);
    }
  }

  private detach(root: K.Node): void {
    this.detachedRoots.push(root);
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const parent = this.index.parent(node);
      if (!parent) continue;
      this.trivia.noteComments(node, parent);
      this.noteSymbols(node, false);
      this.index.delete(node);
      this.detached.set(node, parent);
      pushChildren(node, pending);
    }
  }

  private mutate(edit: Edit): void {
    if (edit.kind === 'update') {
      const fields: Record<string, unknown> = fieldsOf(edit.target);
      for (const key in edit.changes) {
        const value = edit.changes[key];
        fields[key] = Array.isArray(value) ? [...value] : value;
      }
      return;
    }
    const nodes = newNodesOf(edit).map((node) => this.resolve(node));
    if (edit.kind === 'replace') {
      // Its place may be gone, or taken by an update; it is then replaced where it was reused.
      this.put(edit.target, nodes);
    } else if (edit.kind === 'insert') {
      const run = edit.side === 'before' ? [...nodes, edit.target] : [edit.target, ...nodes];
      if (!this.put(edit.target, run)) throw new Error('the node to insert beside has moved');
    } else {
      const [first, ...others] = edit.targets;
      for (const other of others) this.put(other, []);
      if (!first || (!this.put(first, nodes) && nodes.length > 0)) {
        throw new Error('the run to replace is empty or has moved');
      }
    }
  }

  private put(target: K.Node, nodes: K.Node[]): boolean {
    const parent = this.formerParents.get(target);
    if (!parent) return false;
    const isDroppedElse = nodes.length === 0 && parent.kind === 'If' && parent.otherwise === target;
    if (nodes.length === 1 || isDroppedElse || !isBodyOf(parent, target)) {
      return replaceChild(parent, target, nodes);
    }
    const block: K.Block = { kind: 'Block', statements: nodes as K.Statement[] };
    if (nodes.includes(target)) this.formerParents.set(target, block);
    return replaceChild(parent, target, block);
  }

  private restore(): void {
    for (const [node, fields] of this.saved) {
      for (const key of Object.keys(node)) Object.assign(node, { [key]: undefined });
      Object.assign(node, fields);
    }
  }

  private attachAll(): void {
    for (const node of this.updated) {
      this.noteSymbols(node, true);
      if (!this.index.has(node)) continue;
      this.index.link(node, true);
      this.trivia.noteAttached(node);
    }
    for (const [parent, before] of this.saved) {
      if (!this.index.has(parent)) continue;
      this.disturbance.nodes.add(parent);
      this.noteRetyped(parent);
      for (const child of this.changedChildren(parent, before)) {
        if (this.index.parent(child) !== parent) this.attach(child, parent);
      }
    }
  }

  /** Leaves out the runs at both ends that no edit touched, which in a large class are nearly all. */
  private changedChildren(parent: K.Node, before: K.Node): K.Node[] {
    const now = childrenOf(parent);
    if (now.length < MANY_CHILDREN) return now;
    const old = childrenOf(before);
    const isKept = (child: K.Node | undefined, former: K.Node | undefined): boolean =>
      child !== undefined && child === former && !this.detachedRoots.includes(child);
    let start = 0;
    while (isKept(now[start], old[start])) start++;
    let end = now.length;
    while (end > start && isKept(now[end - 1], old[end - 1 + old.length - now.length])) end--;
    return now.slice(start, end);
  }

  private attach(root: K.Node, rootParent: K.Node): void {
    const pending = [root];
    const parents = [rootParent];
    for (let child = pending.pop(); child; child = pending.pop()) {
      const parent = parents.pop() ?? rootParent;
      const isNew = !this.detached.has(child);
      const isWrapped = parent.kind === 'Block' && this.isWrapped(child, parent);
      // A type that is new to the tree may be a fact that many expressions share.
      const isShared = this.index.has(child) || (isNew && isType(child));
      const node = isShared && !isWrapped ? unshare(parent, child) : child;
      if (isNew && node.kind === 'NamedType' && node.platform) node.platform = undefined;
      this.index.add(node, parent);
      if (isNew) this.noteSymbols(node, true);
      this.trivia.noteAttached(node);
      if (holdsUnits(parent)) this.disturbance.nodes.add(node);
      if (isWrapped && isNew) continue;
      pushChildren(node, pending);
      while (parents.length < pending.length) parents.push(node);
    }
  }

  /** A bare body that an insertion has put in braces; it never left the index. */
  private isWrapped(node: K.Node, parent: K.Node): boolean {
    return this.formerParents.get(node) === parent && !this.saved.has(parent);
  }

  /** An edit to a declaration's own parts, or inside its type, changes the declaration. */
  private noteRetyped(changed: K.Node): void {
    let node: K.Node | undefined = changed;
    while (node && (isType(node) || node.kind === 'TypeArgument')) node = this.index.parent(node);
    if (node && node.kind !== 'Class') this.noteSymbols(node, true);
  }

  private noteSymbols(node: K.Node, isChanged: boolean): void {
    const used = usedSymbol(node);
    if (used?.origin === 'project' && used.kind !== 'local' && used.kind !== 'parameter')
      this.disturbance.used.add(used);
    const declared = isChanged ? declaredSymbol(node) : undefined;
    if (declared && declared.kind !== 'local' && declared.kind !== 'parameter')
      this.disturbance.declared.add(declared);
  }
}

function newNodesOf(edit: Exclude<Edit, { kind: 'update' }>): readonly K.Node[] {
  if (edit.kind === 'replace') return [edit.replacement];
  return edit.kind === 'splice' ? edit.replacements : edit.nodes;
}
