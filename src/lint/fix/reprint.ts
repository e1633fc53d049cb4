// Turns a changed tree into edits of its source. Only the smallest nodes that hold a change are
// printed, and the children that they keep are copied from the source.
import type * as K from '../../kotlin/ast.js';
import { needsParentheses, printNode, type LayoutOptions } from '../../kotlin/printer/print.js';
import { childrenOf, containsNode, isExpr, isType } from '../../kotlin/walk.js';
import { isBodyOf } from '../../rules/engine/structure.js';
import { callAlike, fieldsOf, isSameField, type Draft } from './draft.js';
import { Marker, type MarkedText } from './marked-text.js';
import { merge, narrowEdit } from './merge.js';
import { breaksLoosely, mendEdges } from './seams.js';
import { applyEdits, indentationAt, lineEndAt, lineStartAt, type TextEdit } from './text-edits.js';

/** A node of the source, the one that takes its place, and the new parent. */
interface Pair {
  readonly before: K.Node;
  readonly after: K.Node;
  readonly parent?: K.Node;
}

/** The fields that say nothing about a node's own text. */
const UNWRITTEN = new Set([
  'symbol',
  'constructorSymbol',
  'implicitParameter',
  'type',
  'importPath',
  'start',
  'end',
  'leading',
  'trailing',
  'blankLineBefore',
]);

const REFLOWED: ReadonlySet<K.Node['kind']> = new Set([
  'Property',
  'Assignment',
  'Return',
  'Throw',
  'Call',
  'Argument',
  'MemberAccess',
  'Binary',
]);

export class Reprinter {
  private readonly cache = new Map<K.Node, readonly TextEdit[]>();

  constructor(
    private readonly source: string,
    private readonly draft: Draft,
    private readonly layout: LayoutOptions,
    /** False for a node that a fix brings from another file. */
    private readonly isInSource: (node: K.Node) => boolean,
    /** Lay changed calls and operations out afresh, for a fix that makes a line too long. */
    private readonly reflows = false,
  ) {}

  edits(root: Pair): TextEdit[] {
    const edits: TextEdit[] = [];
    const pending = [root];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      const parts = this.changedParts(pair);
      for (const part of parts ?? []) pending.push(part);
      if (!parts) edits.push(...mendEdges(this.source, pair.before, this.reprint(pair)));
    }
    return edits.filter(({ start, end, text }) => this.source.slice(start, end) !== text);
  }

  /** The children that changed, if the text around them can stay. */
  private changedParts({ before, after }: Pair): Pair[] | undefined {
    if (this.draft.originOf(after) !== before || this.isReflowed(after)) return undefined;
    const parts = this.copiedParts(after) ?? this.replacedParts(before, after);
    const fits = (part: Pair): boolean =>
      canStandIn(part.before, part.after, after, this.keepsFrame(part));
    return parts?.every(fits) ? parts : undefined;
  }

  /** On the way down to a change, which spares a look at each item of a long list. */
  private copiedParts(parent: K.Node): Pair[] | undefined {
    return this.draft
      .copiedChildren(parent)
      ?.map((after) => ({ before: this.draft.originOf(after) ?? after, after, parent }));
  }

  private replacedParts(before: K.Node, after: K.Node): Pair[] | undefined {
    const [oldChildren, newChildren] = [childrenOf(before), childrenOf(after)];
    if (oldChildren.length !== newChildren.length || !haveSameFrame(before, after))
      return undefined;
    const parts: Pair[] = [];
    for (const [index, oldChild] of oldChildren.entries()) {
      const newChild = newChildren[index];
      if (!newChild || newChild === oldChild) continue;
      const origin = this.draft.originOf(newChild);
      const isReordered =
        origin !== undefined && origin !== oldChild && oldChildren.includes(origin);
      if (isReordered) return undefined;
      parts.push({ before: oldChild, after: newChild, parent: after });
    }
    return parts;
  }

  private keepsFrame({ before, after }: Pair): boolean {
    if (this.draft.copiedChildren(after) && this.draft.originOf(after) === before) return true;
    return before.kind === after.kind && haveSameFrame(before, after);
  }

  private isReflowed(node: K.Node): boolean {
    if (!this.reflows || !REFLOWED.has(node.kind) || this.draft.originOf(node) === node)
      return false;
    // A change inside braces has statements of its own to lay out.
    return !containsNode(
      node,
      (part) => 'statements' in part && this.draft.originOf(part) !== part,
    );
  }

  private reprint(pair: Pair): TextEdit[] {
    const { source } = this;
    const { start = 0, end = 0 } = pair.before;
    const { omitted, ...shortened } = withoutDistantItems(pair);
    const [before, after] = this.spell(shortened, pair);
    const copies = new Map(after.reused.map((node) => [this.draft.originOf(node) ?? node, node]));
    const merged = after.hasLooseBreak
      ? undefined
      : merge({
          source,
          range: { start, end },
          before,
          after,
          omitted,
          editsWithin: (node) => this.editsWithin(copies.get(node) ?? node),
          textOf: (node) => this.textOf(copies.get(node) ?? node),
        });
    const old = source.slice(start, end);
    const outgrowsItsLine = !old.includes('\n') && merged?.some(({ text }) => text.includes('\n'));
    let { text } =
      omitted.length > 0 && (!merged || outgrowsItsLine) ? this.spell(pair, pair)[1] : after;
    const endsInComment =
      /\/\/[^\n"]*$/.test(text) && source.slice(end, lineEndAt(source, end)).trim() !== '';
    if (merged && !outgrowsItsLine && !endsInComment && !this.isReflowed(pair.after)) return merged;
    if (endsInComment) text += `\n${indentationAt(source, start)}`;
    return [narrowEdit(old, old, text, start)];
  }

  private spell({ before, after }: Pair, whole: Pair): [Spelling, Spelling] {
    const isUpdate = this.draft.originOf(whole.after) === whole.before;
    const { start = 0 } = whole.before;
    // The comments around a node lie in the text of its parent.
    const around = [whole.before, whole.after].flatMap(({ leading = [], trailing = [] }) => [
      ...leading,
      ...trailing,
    ]);
    const print = (root: K.Node, isReusable: (node: K.Node) => boolean): Spelling => {
      const marker = new Marker();
      const reused = new Set<K.Node>();
      let hasLooseBreak = false;
      const printed = printNode(root, {
        ...this.layout,
        parent: whole.parent && needsParentheses(root, whole.parent) ? undefined : whole.parent,
        indentation: this.marginOf(whole.before),
        column: start - lineStartAt(this.source, start),
        skipComment: (comment) => around.includes(comment),
        reuse: (node) => {
          const origin = this.draft.originOf(node);
          if (!origin || !this.hasOwnText(origin)) return undefined;
          const isLoose = breaksLoosely(origin, this.source);
          hasLooseBreak ||= isLoose;
          if (isLoose || !isReusable(node)) return undefined;
          reused.add(node);
          return {
            text: marker.mark(origin, this.textOf(node)),
            indentation: this.marginOf(origin),
          };
        },
      });
      return { ...marker.read(printed), reused: [...reused], hasLooseBreak };
    };
    const fresh = print(after, (node) => !(isUpdate && node === after) && !this.isReflowed(node));
    // What the fix drops is spelled out, so that the parts of it that live on are found.
    return [
      print(before, (node) => fresh.anchors.has(node) && !(isUpdate && node === before)),
      fresh,
    ];
  }

  private editsWithin(node: K.Node): readonly TextEdit[] {
    const origin = this.draft.originOf(node);
    if (!origin || origin === node) return [];
    let edits = this.cache.get(node);
    if (!edits) this.cache.set(node, (edits = this.edits({ before: origin, after: node })));
    return edits;
  }

  private textOf(node: K.Node): string {
    const { start, end } = this.draft.originOf(node) ?? node;
    return applyEdits(this.source, this.editsWithin(node), start, end);
  }

  /** Whether its range is in this source and spells all of it. */
  private hasOwnText(node: K.Node): boolean {
    const { start = 0, end = 0 } = node;
    if (node.kind === 'Annotation' && this.source[start] !== '@') return false;
    if (node.kind === 'TypeParameter' && node.bounds.some((bound) => (bound.end ?? 0) > end))
      return false;
    return start < end && this.isInSource(node);
  }

  /** The indentation that its later lines are relative to. */
  private marginOf({ start = 0, end = 0 }: K.Node): string {
    const first = indentationAt(this.source, start);
    const last = indentationAt(this.source, end);
    return last.length < first.length && this.source[end - 1] === '}' ? last : first;
  }
}

interface Spelling extends MarkedText {
  readonly reused: readonly K.Node[];
  /** The author broke a line where only parentheses allow it, so that layout cannot be kept. */
  readonly hasLooseBreak: boolean;
}

/** The same keywords, names and punctuation, with a child wherever the other has one. */
function haveSameFrame(before: K.Node, after: K.Node): boolean {
  const outline = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(outline);
    return typeof value === 'object' && value !== null && 'kind' in value ? 'child' : value;
  };
  if (!callAlike(before, after)) return false;
  return Object.keys({ ...before, ...after }).every((key) => {
    const [old, fresh] = [fieldsOf(before)[key], fieldsOf(after)[key]];
    return (
      UNWRITTEN.has(key) || isSameField(old, fresh) || isSameField(outline(old), outline(fresh))
    );
  });
}

/** Whether `after` can be printed in the very place of `before`, with no change around it. */
function canStandIn(before: K.Node, after: K.Node, parent: K.Node, keepsFrame: boolean): boolean {
  const keepsComments =
    isSameField(before.leading, after.leading) && isSameField(before.trailing, after.trailing);
  if (!keepsComments || before.start === before.end || parent.kind === 'StringTemplate')
    return false;
  if (keepsFrame) return true;
  if (needsParentheses(after, parent)) return false;
  if (before.kind === 'Block' || after.kind === 'Block') return before.kind === after.kind;
  if (isBodyOf(parent, after))
    return before.kind === after.kind || (isExpr(after) && after.kind !== 'If');
  // A statement that begins with a brace would be a trailing lambda of the one before.
  if ('statements' in parent) return after.kind !== 'Lambda';
  if (parent.kind === 'Call' && parent.callee === after) return before.kind === after.kind;
  return (
    before.kind === after.kind ||
    (isExpr(before) && isExpr(after)) ||
    (isType(before) && isType(after))
  );
}

/** Drops the statements or members that are not near a change, so that a long list costs little. */
function withoutDistantItems(pair: Pair): Pair & { omitted: K.Node[] } {
  const { before, after } = pair;
  const key = 'statements' in before ? 'statements' : 'members';
  const [oldItems, newItems] = [fieldsOf(before)[key], fieldsOf(after)[key]] as (
    K.Node[] | undefined
  )[];
  if (before.kind !== after.kind || !oldItems || !newItems) return { ...pair, omitted: [] };
  const shortest = Math.min(oldItems.length, newItems.length);
  let head = 0;
  while (head < shortest && oldItems[head] === newItems[head]) head++;
  let tail = 0;
  while (head + tail < shortest && oldItems.at(-1 - tail) === newItems.at(-1 - tail)) tail++;
  const isDistant = (index: number, length: number): boolean =>
    (index > 0 && index < head - 1) || (index > length - tail && index < length - 1);
  const near = (node: K.Node, items: K.Node[]): K.Node => ({
    ...node,
    [key]: items.filter((_, index) => !isDistant(index, items.length)),
  });
  const omitted = oldItems.filter((_, index) => isDistant(index, oldItems.length));
  if (omitted.length === 0) return { ...pair, omitted };
  return { before: near(before, oldItems), after: near(after, newItems), omitted };
}
