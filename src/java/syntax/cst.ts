// Access to java-parser's concrete tree. Offsets here are into the scanner's compact code.
import { SourceError } from '../../text/diagnostic.js';

export interface Token {
  readonly image: string;
  readonly startOffset: number;
  readonly endOffset: number;
  readonly tokenType: { readonly name: string };
}

export interface Cst {
  readonly name: string;
  readonly children: Readonly<Record<string, readonly (Cst | Token)[] | undefined>>;
  readonly location: { readonly startOffset: number; readonly endOffset: number };
}

const NONE: readonly never[] = [];

/** Rules begin with a small letter and tokens with a capital, so the name tells the type. */
type Element<Name extends string> = Name extends Capitalize<Name> ? Token : Cst;

export function all<Name extends string>(
  node: Cst | undefined,
  name: Name,
): readonly Element<Name>[] {
  return (node?.children[name] ?? NONE) as readonly Element<Name>[];
}

export function find<Name extends string>(
  node: Cst | undefined,
  name: Name,
): Element<Name> | undefined {
  return node?.children[name]?.[0] as Element<Name> | undefined;
}

/** A child that the grammar requires. */
export function get<Name extends string>(node: Cst, name: Name, index = 0): Element<Name> {
  const child = node.children[name]?.[index];
  if (!child) throw new Error(`${node.name} has no ${name}`);
  return child as Element<Name>;
}

/** The first child of a rule that is a choice of alternatives. */
export function choice(node: Cst): Cst | Token {
  for (const name in node.children) return get(node, name);
  throw new Error(`${node.name} is empty`);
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

/** The children of all names, in source order. */
export function inOrder(node: Cst): (Cst | Token)[] {
  const children = Object.values(node.children).flatMap((list) => list ?? NONE);
  return children.sort((a, b) => startOf(a) - startOf(b));
}

export function isToken(element: Cst | Token): element is Token {
  return 'image' in element;
}

export function startOf(element: Cst | Token): number {
  return isToken(element) ? element.startOffset : element.location.startOffset;
}

export function endOf(element: Cst | Token): number {
  return (isToken(element) ? element.endOffset : element.location.endOffset) + 1;
}

export function span(first: Cst | Token, last = first): { start: number; end: number } {
  return { start: startOf(first), end: endOf(last) };
}

/** For what java-parser's grammar accepts and Java's does not. */
export function reject(element: Cst | Token, message: string): never {
  throw new SourceError(message, startOf(element));
}
