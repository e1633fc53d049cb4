// Printed text in which the reused source is marked, with control characters that have no width.
import type * as K from '../../kotlin/ast.js';

const OPEN = '\x01';
const CLOSE = '\x02';
const FIRST_DIGIT = 0x0e;

/** A stretch of printed text that is the source of a parsed node. */
export interface Anchor {
  readonly start: number;
  readonly end: number;
}

export interface MarkedText {
  readonly text: string;
  /** In the order in which they are printed. */
  readonly anchors: ReadonlyMap<K.Node, Anchor>;
}

export function canBeMarked(text: string): boolean {
  return !text.includes(OPEN) && !text.includes(CLOSE);
}

export class Marker {
  private readonly nodes: K.Node[] = [];
  private readonly labels = new Map<K.Node, string>();

  mark(node: K.Node, text: string): string {
    let label = this.labels.get(node);
    if (label === undefined) {
      const digits = (this.nodes.push(node) - 1).toString(16);
      label = digits.replace(/./g, (digit) =>
        String.fromCharCode(FIRST_DIGIT + parseInt(digit, 16)),
      );
      this.labels.set(node, label);
    }
    return `${OPEN}${text}${CLOSE}${label}${CLOSE}`;
  }

  read(printed: string): MarkedText {
    const [head = '', ...pieces] = printed.split(OPEN);
    const anchors = new Map<K.Node, Anchor>();
    let text = head;
    for (const piece of pieces) {
      const [source = '', label = '', rest = ''] = piece.split(CLOSE);
      const id = [...label].reduce((sum, digit) => sum * 16 + digit.charCodeAt(0) - FIRST_DIGIT, 0);
      const node = this.nodes[id];
      if (node) anchors.set(node, { start: text.length, end: text.length + source.length });
      text += source + rest;
    }
    return { text, anchors };
  }
}
