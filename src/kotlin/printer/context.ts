import type { Comment } from '../../text/comments.js';
import type { Node } from '../ast.js';
import { flatWidth, render, type Doc, type Layout } from './doc.js';

/** The text of a node that is to be kept as its author wrote it. */
export interface ReusedSource {
  /** From the node's `start` to its `end`, with `\n` line ends. */
  readonly text: string;
  /** The white space that begins the source line on which the node starts. */
  readonly indentation: string;
}

export interface PrintHooks {
  /** Supplies the source text of a node, which is then not printed afresh. */
  readonly reuse?: (node: Node) => ReusedSource | undefined;
  /** Picks the comments that stay where they are in the source, and so must not be printed. */
  readonly skipComment?: (comment: Comment) => boolean;
}

/** The state of one run of the printer, and the way in which its parts call each other. */
export abstract class Printer {
  /** Conditions that get a second pair of parentheses. */
  readonly shielded = new Set<Node>();
  private readonly printed = new Set<Comment>();
  private diverted: Comment[] | undefined;

  constructor(
    readonly layout: Layout,
    readonly hooks: PrintHooks,
    /** The least indentation that the node being printed can have, in columns. */
    private margin: number,
  ) {}

  /** A node in the middle of a line, with its comments and any parentheses that it needs. */
  abstract print(node: Node, parent: Node | undefined): Doc;

  /** The same where a line may break before the node, so that comments can stand above it. */
  abstract printOnLine(node: Node, parent: Node | undefined): Doc;

  isReused(node: Node): boolean {
    return this.hooks.reuse?.(node) !== undefined;
  }

  isPending(comment: Comment): boolean {
    if (comment.text === '') return false;
    return !this.printed.has(comment) && !this.hooks.skipComment?.(comment);
  }

  /** Those of the comments that are not yet printed. The caller must print them. */
  take(comments: readonly Comment[] | undefined): Comment[] {
    if (!comments) return [];
    const pending = comments.filter((comment) => this.isPending(comment));
    for (const comment of pending) this.printed.add(comment);
    if (!this.diverted) return pending;
    this.diverted.push(...pending);
    return [];
  }

  /** Prints something that can hold no comments; they go to `comments` instead. */
  divertComments<T>(comments: Comment[], print: () => T): T {
    const outer = this.diverted;
    this.diverted = outer ?? comments;
    const result = print();
    this.diverted = outer;
    return result;
  }

  /** Prints something that is certain to be indented by one more level. */
  nested<T>(print: () => T): T {
    this.margin += this.layout.indent;
    const result = print();
    this.margin -= this.layout.indent;
    return result;
  }

  /** Whether `doc` fits on a line of its own, `levels` deeper than the current statement. */
  fitsOnLine(doc: Doc, levels = 0): boolean {
    const room = this.layout.lineWidth - this.margin - levels * this.layout.indent;
    return flatWidth(doc, room) <= room;
  }

  /** How long the first line of `doc` would be in that same place, without its comment. */
  firstLineWidth(doc: Doc, levels: number): number {
    const lineWidth = this.layout.lineWidth - this.margin - levels * this.layout.indent;
    const text = render(doc, { ...this.layout, lineWidth });
    const end = text.indexOf('\n');
    return (end < 0 ? text : text.slice(0, end)).replace(/ \/\/ [^"]*$/, '').length;
  }
}
