// Keeps comments, blank lines and positions through a fix, so that no rule has to.
import type * as K from '../../kotlin/ast.js';
import { childrenOf, walk } from '../../kotlin/walk.js';
import type { Comment } from '../../text/comments.js';
import { type Edit, targetsOf } from './edits.js';
import { isBodyOf, listHolding } from './structure.js';
import type { TreeIndex } from './tree-index.js';

const SLOTS = ['leading', 'trailing', 'dangling'] as const;
type Slot = (typeof SLOTS)[number];

interface Origin {
  readonly node: K.Node;
  readonly slot: Slot;
  readonly stoodAlone: boolean;
}

/** Where the target of an edit stood, and what stands there now. */
interface Vacancy {
  readonly parent: K.Node;
  readonly successors: readonly K.Node[];
  /** The rest of its list, which includes the edit's other targets. */
  readonly following: readonly K.Node[];
  readonly targets: readonly K.Node[];
}

/** Whether a node begins a line of its own, where a comment reads well. */
function standsAlone(node: K.Node, parent: K.Node): boolean {
  switch (parent.kind) {
    case 'File':
    case 'Block':
      return true;
    case 'Class':
    case 'EnumEntry':
      return 'modifiers' in node ? node.kind !== 'PrimaryConstructor' : node.kind === 'Init';
    case 'PrimaryConstructor':
      return node.kind === 'Parameter';
    case 'Lambda':
      return node.kind !== 'Parameter' && node.kind !== 'Destructuring';
    case 'When':
      return node.kind === 'WhenBranch';
    case 'Property':
      return node.kind === 'Accessor';
    case 'Function':
    case 'Accessor':
      return parent.body === node;
    case 'WhenBranch':
      return false;
    default:
      return isBodyOf(parent, node);
  }
}

function holdsDangling(node: K.Node): boolean {
  return ['Block', 'Lambda', 'Class', 'When', 'File'].includes(node.kind);
}

export class TriviaCarrier {
  private readonly origins = new Map<Comment, Origin>();
  private readonly vacancies = new Map<K.Node, Vacancy>();
  private readonly layouts: { first: K.Node; start?: number; end?: number; blank?: boolean }[] = [];
  private readonly commented = new Set<K.Node>();

  constructor(
    private readonly index: TreeIndex,
    private readonly formerParents: ReadonlyMap<K.Node, K.Node>,
  ) {}

  /** Before the tree changes. */
  noteEdit(edit: Edit): void {
    if (edit.kind === 'insert') return;
    const targets = targetsOf(edit);
    const [first] = targets;
    const parent = first && this.index.parent(first);
    if (!first || !parent) return;
    if (edit.kind === 'update') {
      this.noteComments(first, parent);
      return;
    }
    const successors = edit.kind === 'replace' ? [edit.replacement] : edit.replacements;
    const list = successors.length === 0 ? (listHolding(parent, first) ?? []) : [];
    const following = list.slice(list.indexOf(first) + 1);
    const vacancy = { parent, successors, following, targets };
    for (const target of targets) this.vacancies.set(target, vacancy);
    const { start, blankLineBefore: blank } = first;
    this.layouts.push({ first, start, end: targets.at(-1)?.end, blank });
  }

  noteAttached(node: K.Node): void {
    if (node.leading ?? node.trailing ?? node.dangling) this.commented.add(node);
  }

  /** After the tree and its index have changed. */
  carry(): void {
    this.carryLayout();
    if (this.commented.size + this.origins.size === 0) return;
    const placed = new Set<Comment>();
    const displaced: [Comment, K.Node, Slot][] = [];
    for (const node of this.commented) {
      const holder = this.nearestAlone(node);
      for (const slot of SLOTS) {
        if (!node[slot]) continue;
        node[slot] = node[slot].filter((comment) => {
          if (placed.has(comment)) return false;
          placed.add(comment);
          for (const part of comment.absorbed ?? []) placed.add(part);
          // The comment of a statement that became part of an expression moves out to the line.
          const moves =
            holder !== node && slot !== 'dangling' && this.origins.get(comment)?.stoodAlone;
          if (moves) displaced.push([comment, holder, slot]);
          return !moves;
        });
      }
    }
    for (const [comment, origin] of this.origins) {
      if (!placed.has(comment)) displaced.push([comment, ...this.heirOf(origin)]);
    }
    for (const [comment, node, slot] of displaced) addComment(node, slot, comment);
  }

  /** Before the node leaves the tree or changes. */
  noteComments(node: K.Node, parent: K.Node): void {
    if (!(node.leading ?? node.trailing ?? node.dangling)) return;
    const stoodAlone = standsAlone(node, parent);
    for (const slot of SLOTS) {
      for (const comment of node[slot] ?? []) this.origins.set(comment, { node, slot, stoodAlone });
    }
  }

  private carryLayout(): void {
    for (const { first, start, end, blank } of this.layouts) {
      const vacancy = this.vacancies.get(first);
      const successor = vacancy?.successors[0];
      if (successor) {
        if (successor.start === undefined) Object.assign(successor, { start, end });
        if (blank ?? successor.blankLineBefore) successor.blankLineBefore = blank;
      } else if (blank) {
        const next = vacancy && this.nextAfter(vacancy);
        if (next) next.blankLineBefore = true;
      }
    }
  }

  private nextAfter({ following, targets }: Vacancy): K.Node | undefined {
    return following.find((node) => !targets.includes(node) && this.index.has(node));
  }

  private nearestAlone(node: K.Node): K.Node {
    let current = node;
    for (let parent = this.index.parent(current); parent; parent = this.index.parent(current)) {
      if (standsAlone(current, parent)) break;
      current = parent;
    }
    return current;
  }

  private heirOf({ node: owner, slot, stoodAlone }: Origin): [K.Node, Slot] {
    const isLeading = slot === 'leading';
    const beside = (heir: K.Node): [K.Node, Slot] => {
      if (slot === 'dangling' && holdsDangling(heir)) return [heir, slot];
      const holder = stoodAlone || slot === 'dangling' ? this.nearestAlone(heir) : heir;
      const inner = holder.kind === 'Block' && holder.statements.at(isLeading ? 0 : -1);
      if (holder.kind === 'Block' && !inner) return [holder, 'dangling'];
      return [inner || holder, isLeading ? 'leading' : 'trailing'];
    };

    for (let node: K.Node | undefined = owner; node; node = this.formerParents.get(node)) {
      if (this.index.has(node)) return node === owner ? [node, slot] : beside(node);
      const vacancy = this.vacancies.get(node);
      const successors = vacancy?.successors.filter((each) => this.index.has(each)) ?? [];
      const successor = successors.at(isLeading ? 0 : -1);
      if (successor && successors.length === 1) return beside(successor);
      const survivor = this.survivorIn(node, isLeading) ?? successor;
      if (survivor) return beside(survivor);
      if (!vacancy || !this.index.has(vacancy.parent)) continue;
      const next = this.nextAfter(vacancy);
      if (next) return [next, 'leading'];
      if (holdsDangling(vacancy.parent)) return [vacancy.parent, 'dangling'];
    }
    throw new Error('a comment has no place left');
  }

  /** The first or last part of a dropped node that lives on. */
  private survivorIn(dropped: K.Node, isFirst: boolean): K.Node | undefined {
    const survivors: K.Node[] = [];
    for (const child of childrenOf(dropped)) {
      walk(child, (node) => {
        if (this.index.has(node)) survivors.push(node);
        return !this.index.has(node);
      });
    }
    return survivors.at(isFirst ? 0 : -1);
  }
}

function addComment(node: K.Node, wanted: Slot, comment: Comment): void {
  // A line has room for one comment at its end.
  const isCrowded = wanted === 'trailing' && !comment.startsLine && node.trailing?.length;
  const slot = isCrowded ? 'leading' : wanted;
  const isLate = (each: Comment): number => Number(slot === 'leading' && each.style === 'doc');
  node[slot] = [...(node[slot] ?? []), comment].sort((a, b) =>
    a === comment || b === comment ? isLate(a) - isLate(b) || a.start - b.start : 0,
  );
}
