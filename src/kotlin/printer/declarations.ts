// Functions, properties, parameters, and the annotations and modifiers before them.
import type * as K from '../ast.js';
import { hasCommentAbove, printAfter, takeAll } from './comments.js';
import type { Printer } from './context.js';
import { group, hardline, ifBreak, indent, line, type Doc } from './doc.js';
import { printArguments, printInlineList, printList } from './lists.js';
import { printName } from './names.js';
import { printAssigned } from './operators.js';
import { isEmptyBlock, printBlock } from './statements.js';
import { printAngled, printInlineAnnotations, printTypeSuffix, printWhereClause } from './types.js';

type Modified = Extract<K.Node, { modifiers: K.Modifier[] }>;

/** The order of the Kotlin coding conventions. */
const MODIFIER_ORDER: readonly string[] =
  `public protected private internal expect actual final open abstract sealed const external
  override lateinit tailrec vararg noinline crossinline suspend inner enum annotation companion
  inline value infix operator data fun`.split(/\s+/);

export function printModifiers({ modifiers }: Modified): string {
  if (modifiers.length === 0) return '';
  const sorted = modifiers.toSorted(
    (a, b) => MODIFIER_ORDER.indexOf(a) - MODIFIER_ORDER.indexOf(b),
  );
  return `${sorted.join(' ')} `;
}

/** One of the compiler's annotations that act like a modifier, and so share the line. */
function hasOneMarker({ annotations }: K.Property): boolean {
  const [only, ...others] = annotations;
  if (!only || others.length > 0 || only.leading || only.trailing) return false;
  return /^(JvmField|Transient|Volatile)$/.test(only.typeRef.name);
}

/** Annotations, each on a line of its own, and modifiers. */
export function printPreamble(p: Printer, node: Modified): Doc {
  const separator = node.kind === 'Property' && hasOneMarker(node) ? ' ' : hardline;
  const annotations = node.annotations.map((each) => [p.printOnLine(each, node), separator]);
  const context =
    'contextParameters' in node && node.contextParameters?.length
      ? ['context(', printInlineList(p, node.contextParameters, node), ')', hardline]
      : '';
  return [annotations, context, printModifiers(node)];
}

export function printAnnotation(p: Printer, node: K.Annotation): Doc {
  return [
    node.target ? `@${node.target}:` : '@',
    p.print(node.typeRef, node),
    node.args.length > 0 ? printArguments(p, node.args, node) : '',
  ];
}

export function printParameters(
  p: Printer,
  node: K.Node & { parameters: K.Parameter[] },
  isTall = false,
): Doc {
  // Several annotations, or one with arguments, are easier to read a parameter a line.
  const isHeavy = ({ annotations }: K.Parameter): boolean =>
    annotations.length > 1 || annotations.some((annotation) => annotation.args.length > 0);
  const shouldBreak = isTall || (node.parameters.length > 1 && node.parameters.some(isHeavy));
  return printList(p, '()', node.parameters, node, shouldBreak);
}

export function printParameter(p: Printer, node: K.Parameter, parent: K.Node | undefined): Doc {
  const annotations = printInlineAnnotations(p, node.annotations, node);
  if (node.name === '' && node.typeRef) return [annotations, p.print(node.typeRef, node)];
  const mayBeUnused = parent?.kind !== 'Constructor' && parent?.kind !== 'PrimaryConstructor';
  const isNamedFunction = parent?.kind === 'Function' && parent.name !== '';
  return [
    annotations,
    printModifiers(node),
    node.binding ? `${node.binding} ` : '',
    node.name === '_' && mayBeUnused && !isNamedFunction ? '_' : printName(node.name),
    printTypeSuffix(p, node.typeRef, node),
    node.sourceName ? ` = ${printName(node.sourceName)}` : '',
    node.defaultValue ? printAssigned(p, '=', node.defaultValue, node) : '',
  ];
}

function printBody(p: Printer, node: K.Function | K.Accessor): Doc {
  const { body } = node;
  if (!body) return '';
  if (body.kind === 'Block') return [' ', printBlock(p, body, node)];
  return printRemarkedBody(p, body, node) ?? printAssigned(p, '=', body, node);
}

const ABOUT_NEXT_LINE = /noinspection|next-line/;

/** One short comment above a short body goes after it, so that the function takes one line. */
function printRemarkedBody(p: Printer, body: K.Expr, node: K.Node): Doc | undefined {
  const [comment, ...others] = body.leading ?? [];
  if (
    comment?.style !== 'line' ||
    others.length > 0 ||
    node.trailing?.length ||
    !p.isPending(comment)
  )
    return undefined;
  if (ABOUT_NEXT_LINE.test(comment.text)) return undefined;
  p.take([comment]);
  const text = comment.text.trimEnd();
  const value = p.nested(() => p.printOnLine(body, node));
  return [' =', group([indent([line, ifBreak([text, line]), value]), ifBreak('', [' ', text])])];
}

/** The `<T> Receiver.name` of a function or a property. */
function printDeclaredName(p: Printer, node: K.Function | K.Property): Doc {
  return [
    node.typeParameters?.length ? [' ', printAngled(p, node.typeParameters, node)] : '',
    node.receiver || node.name ? ' ' : '',
    node.receiver ? [p.print(node.receiver, node), '.'] : '',
    node.name === '' ? '' : printName(node.name),
  ];
}

export function printFunction(p: Printer, node: K.Function): Doc {
  return [
    printPreamble(p, node),
    'fun',
    printDeclaredName(p, node),
    printParameters(p, node),
    printTypeSuffix(p, node.returnType, node),
    printWhereClause(p, node.typeParameters),
    printBody(p, node),
  ];
}

/** It may share the line of its property. */
function isPlainGetter(getter: K.Accessor): boolean {
  const isDecorated = getter.annotations.length + getter.modifiers.length > 0;
  return (
    getter.body !== undefined &&
    getter.body.kind !== 'Block' &&
    !isDecorated &&
    !getter.leading?.length
  );
}

export function printProperty(p: Printer, node: K.Property): Doc {
  const accessors = [node.backingField, node.getter, node.setter].filter(
    (part) => part !== undefined,
  );
  const value = node.initializer ?? node.delegate;
  const head = [
    printPreamble(p, node),
    node.binding,
    printDeclaredName(p, node),
    printTypeSuffix(p, node.typeRef, node),
    printWhereClause(p, node.typeParameters),
    value ? printAssigned(p, node.initializer ? '=' : 'by', value, node) : '',
  ];
  const { getter } = node;
  if (getter && accessors.length === 1 && !value && isPlainGetter(getter)) {
    const doc = p.nested(() => p.print(getter, node));
    return [head, group(indent([line, doc]))];
  }
  const printed = accessors.map((accessor, index) => {
    const isSetApart =
      index > 0 && (accessor.annotations.length > 0 || hasCommentAbove(p, accessor));
    return [hardline, isSetApart ? hardline : '', p.nested(() => p.printOnLine(accessor, node))];
  });
  return [head, indent(printed)];
}

export function printAccessor(p: Printer, node: K.Accessor): Doc {
  const parameter = node.parameter ? p.print(node.parameter, node) : '';
  return [
    printPreamble(p, node),
    node.keyword,
    node.body ? ['(', parameter, ')', printTypeSuffix(p, node.returnType, node)] : '',
    printBody(p, node),
  ];
}

export function printConstructor(p: Printer, node: K.Constructor): Doc {
  const signature = [printPreamble(p, node), 'constructor', printParameters(p, node)];
  const { body, delegation } = node;
  let call: Doc = '';
  if (delegation && hasCommentAbove(p, delegation)) {
    call = [' :', indent([hardline, p.printOnLine(delegation, node)])];
  } else if (delegation) {
    call = [' : ', p.print(delegation, node)];
  }
  if (!body) return [signature, call];
  const rest = isEmptyBlock(body) ? printAfter(takeAll(p, body)) : [' ', printBlock(p, body, node)];
  return [signature, call, rest];
}
