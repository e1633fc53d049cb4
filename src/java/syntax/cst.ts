// The concrete tree that java-parser's grammar yields. Offsets are into the text with its Unicode
// escapes translated.
import { SourceError } from '../../text/diagnostic.js';

export interface Token {
  /** The grammar's name for it; once consumed, the name of the category that it was taken as. */
  name: string;
  readonly image: string;
  readonly startOffset: number;
  readonly end: number;
  readonly tokenType: { readonly name: string };
  readonly tokenTypeIdx: number;
  readonly startsLine: boolean;
  /** For an opening bracket, the index of the token that closes it. */
  closer: number;
  /** An arrow that ends a `case` label, and so begins no lambda. */
  endsLabel: boolean;
}

export interface Cst {
  /** The grammar's rule. */
  readonly name: string;
  /** In source order. */
  children: (Cst | Token)[];
  readonly startOffset: number;
  end: number;
}

const NONE: readonly never[] = [];

/** Rules begin with a small letter and tokens with a capital, so the name tells the type. */
type Element<Name extends string> = Name extends Capitalize<Name> ? Token : Cst;

export function all<Name extends string>(
  node: Cst | undefined,
  name: Name,
): readonly Element<Name>[] {
  let found: (Cst | Token)[] | undefined;
  const children = node?.children ?? NONE;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child?.name === name) (found ??= []).push(child);
  }
  return (found ?? NONE) as Element<Name>[];
}

export function find<Name extends string>(
  node: Cst | undefined,
  name: Name,
): Element<Name> | undefined {
  if (!node) return undefined;
  const { children } = node;
  for (let i = 0; i < children.length; i++) {
    if (children[i]?.name === name) return children[i] as Element<Name>;
  }
  return undefined;
}

/** A child that the grammar requires. */
export function get<Name extends string>(node: Cst, name: Name, index = 0): Element<Name> {
  const child = index === 0 ? find(node, name) : all(node, name)[index];
  if (!child) throw new Error(`${node.name} has no ${name}`);
  return child;
}

/** The first child of a rule that is a choice of alternatives. */
export function choice(node: Cst): Cst | Token {
  const child = node.children[0];
  if (!child) throw new Error(`${node.name} is empty`);
  return child;
}

/** The chosen child of a rule whose alternatives are all rules. */
export function chosenRule(node: Cst): Cst {
  const child = choice(node);
  if (isToken(child)) throw new Error(`${node.name} holds a token`);
  return child;
}

export function firstToken(node: Cst): Token {
  let child = choice(node);
  while (!isToken(child)) child = choice(child);
  return child;
}

export function isToken(element: Cst | Token): element is Token {
  return 'image' in element;
}

export function span(first: Cst | Token, last = first): { start: number; end: number } {
  return { start: first.startOffset, end: last.end };
}

/** For what java-parser's grammar accepts and Java's does not. */
export function reject(element: Cst | Token, message: string): never {
  throw new SourceError(message, element.startOffset);
}
