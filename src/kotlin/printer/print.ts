// Prints a Kotlin tree in the official code style.
import type { Comment } from '../../text/comments.js';
import type { File, Node } from '../ast.js';
import { walk } from '../walk.js';
import { printAbove, printAfter, printBefore, takeLeading, takeTrailing } from './comments.js';
import { Printer, type PrintHooks, type ReusedSource } from './context.js';
import { align, hardline, join, render, verbatim, type Doc, type Layout } from './doc.js';
import { printBare } from './nodes.js';
import { parenthesize } from './operators.js';
import { needsParentheses } from './parentheses.js';

export type { ReusedSource } from './context.js';
export { needsParentheses } from './parentheses.js';

export type LayoutOptions = Partial<Layout>;

export interface NodeOptions extends LayoutOptions, PrintHooks {
  /** The parent that holds the node, which decides whether it is put in parentheses. */
  readonly parent?: Node;
  /** The white space that begins the line on which the node starts. Later lines begin with it. */
  readonly indentation?: string;
  /** The 0-based column at which the node starts; by default, right after the indentation. */
  readonly column?: number;
}

class TreePrinter extends Printer {
  print(node: Node, parent: Node | undefined): Doc {
    return this.printWithComments(node, parent, printBefore);
  }

  printOnLine(node: Node, parent: Node | undefined): Doc {
    return this.printWithComments(node, parent, printAbove);
  }

  private printWithComments(
    node: Node,
    parent: Node | undefined,
    printLeading: (comments: readonly Comment[]) => Doc,
  ): Doc {
    const source = this.hooks.reuse?.(node);
    if (source) this.dropCommentsWithin(node);
    const leading = takeLeading(this, node);
    const trailing = takeTrailing(this, node);
    let doc = source ? printSource(source) : printBare(this, node, parent);
    if (needsParentheses(node, parent) || this.shielded.has(node)) doc = parenthesize(node, doc);
    // Most kinds of node have no place of their own for dangling comments.
    if (node.dangling) trailing.unshift(...this.take(node.dangling));
    if (leading.length + trailing.length === 0) return doc;
    return [printLeading(leading), doc, printAfter(trailing)];
  }

  /** The source text of a node has its inner comments already. */
  private dropCommentsWithin(root: Node): void {
    const { start = 0, end = 0 } = root;
    walk(root, (node) => {
      // A fix may have moved a comment from inside the root to around it.
      const slots = node === root ? [node.dangling] : [node.leading, node.dangling, node.trailing];
      for (const comments of slots) {
        this.take(comments?.filter((comment) => comment.start >= start && comment.end <= end));
      }
    });
  }
}

function printSource({ text, indentation }: ReusedSource): Doc {
  // The lines of a raw string cannot move.
  if (text.includes('"""')) return verbatim(text);
  const lines = text
    .split('\n')
    .map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line));
  return join(hardline, lines);
}

function layoutOf({ indent = 4, lineWidth = 120, useTabs = false }: LayoutOptions): Layout {
  return { indent, lineWidth, useTabs };
}

/** The text of a file, with `\n` line ends. */
export function printFile(file: File, options: LayoutOptions = {}): string {
  const layout = layoutOf(options);
  return render(printBare(new TreePrinter(layout, {}, 0), file, undefined), layout);
}

/** The text of one node and its comments, to be put at `options.column` of an existing line. */
export function printNode(node: Node, options: NodeOptions = {}): string {
  const layout = layoutOf(options);
  const { indentation = '', column = indentation.length } = options;
  const margin = indentation.replaceAll('\t', ' '.repeat(layout.indent)).length;
  const doc = new TreePrinter(layout, options, margin).printOnLine(node, options.parent);
  const lineSoFar = '_'.repeat(column);
  return render([lineSoFar, indentation ? align(indentation, doc) : doc], layout).slice(column);
}
