// The text of each kind of node, without its comments and parentheses.
import type * as K from '../ast.js';
import { isExpr } from '../walk.js';
import { printChain } from './chains.js';
import { printClass, printEnumEntry, printPrimaryConstructor, printSupertype } from './classes.js';
import type { Printer } from './context.js';
import * as flow from './control-flow.js';
import * as declarations from './declarations.js';
import { hardline, type Doc } from './doc.js';
import { printFileContents } from './file.js';
import { printArguments, printInlineList, printList } from './lists.js';
import { printDottedName, printLabel, printLabelUse, printName } from './names.js';
import { parenthesize, printAssigned, printOperation } from './operators.js';
import { printBlock, printLambda } from './statements.js';
import { escapeString, printString } from './strings.js';
import * as types from './types.js';

export function printBare(p: Printer, node: K.Node, parent: K.Node | undefined): Doc {
  if (isExpr(node)) return printExpression(p, node, parent);
  switch (node.kind) {
    case 'File':
      return printFileContents(p, node);
    case 'Package':
      return `package ${printDottedName(node.name)}`;
    case 'Import':
      return [
        'import ',
        printDottedName(node.path),
        node.alias ? ` as ${printName(node.alias)}` : '',
      ];
    case 'NamedType':
    case 'FunctionType':
    case 'IntersectionType':
      return types.printType(p, node);
    case 'TypeArgument':
      return types.printTypeArgument(p, node);
    case 'TypeParameter':
      return types.printTypeParameter(p, node);
    case 'Annotation':
      return declarations.printAnnotation(p, node);
    case 'Class':
      return printClass(p, node, parent);
    case 'PrimaryConstructor':
      return printPrimaryConstructor(p, node);
    case 'Supertype':
      return printSupertype(p, node);
    case 'EnumEntry':
      return printEnumEntry(p, node);
    case 'Constructor':
      return declarations.printConstructor(p, node);
    case 'Delegation':
      return [node.target, printArguments(p, node.args, node)];
    case 'Init':
      return ['init ', printBlock(p, node.body, node)];
    case 'Function':
      return declarations.printFunction(p, node);
    case 'Parameter':
      return declarations.printParameter(p, node, parent);
    case 'Property':
      return declarations.printProperty(p, node);
    case 'Accessor':
      return declarations.printAccessor(p, node);
    case 'Destructuring': {
      const entries = printInlineList(p, node.entries, node);
      const bracketed = node.hasBrackets ? ['[', entries, ']'] : ['(', entries, ')'];
      return [bracketed, types.printTypeSuffix(p, node.typeRef, node)];
    }
    case 'DestructuringDeclaration':
      return [
        declarations.printPreamble(p, node),
        node.pattern.entries[0]?.binding ? '' : `${node.binding} `,
        p.print(node.pattern, node),
        printAssigned(p, '=', node.initializer, node),
      ];
    case 'TypeAlias':
      return [
        [declarations.printPreamble(p, node), 'typealias ', printName(node.name)],
        [types.printAngled(p, node.typeParameters, node), ' = ', p.print(node.typeRef, node)],
      ];
    case 'Block':
      return printBlock(p, node, node);
    case 'Assignment':
      return [p.print(node.target, node), printAssigned(p, node.operator, node.value, node)];
    case 'For':
      return flow.printFor(p, node);
    case 'While':
    case 'DoWhile':
      return flow.printWhile(p, node);
    case 'StringText':
      return node.spelling ?? escapeString(node.value);
    case 'Argument':
      return [
        node.name === undefined ? '' : `${printName(node.name)} = `,
        node.isSpread ? '*' : '',
        p.print(node.value, node),
      ];
    case 'WhenBranch':
      return flow.printWhenBranch(p, node);
    case 'WhenIs':
      return [node.negated ? '!is ' : 'is ', p.print(node.typeRef, node)];
    case 'WhenIn':
      return [node.negated ? '!in ' : 'in ', p.print(node.range, node)];
    case 'Catch':
      return flow.printCatch(p, node);
  }
}

function printExpression(p: Printer, node: K.Expr, parent: K.Node | undefined): Doc {
  switch (node.kind) {
    case 'Literal':
      return node.text;
    case 'StringTemplate':
      return printString(p, node, parent);
    case 'Name':
      return printName(node.name);
    case 'MemberAccess':
    case 'Call':
    case 'Index':
    case 'NotNull':
    case 'Postfix':
      return printChain(p, node);
    case 'This':
      return `this${printLabelUse(node.label)}`;
    case 'Super':
      return [
        'super',
        types.printAngled(p, node.typeRef && [node.typeRef], node),
        printLabelUse(node.label),
      ];
    case 'Prefix':
      return [node.operator, p.print(node.operand, node)];
    case 'Binary':
    case 'Infix':
      return printOperation(p, node);
    case 'Is':
      return [
        p.print(node.operand, node),
        node.negated ? ' !is ' : ' is ',
        p.print(node.typeRef, node),
      ];
    case 'As':
      return [
        p.print(node.operand, node),
        node.isSafe ? ' as? ' : ' as ',
        p.print(node.typeRef, node),
      ];
    case 'CallableReference': {
      const receiver = node.receiver ? p.print(node.receiver, node) : '';
      return [receiver, '::', node.name === 'class' ? 'class' : printName(node.name)];
    }
    case 'Lambda':
      return printLambda(p, node);
    case 'AnonymousFunction':
    case 'ObjectExpression':
      return p.print(node.declaration, node);
    case 'If':
      return flow.printIf(p, node);
    case 'When':
      return flow.printWhen(p, node);
    case 'Try':
      return flow.printTry(p, node);
    case 'Return':
      return [
        'return',
        printLabelUse(node.label),
        node.value ? [' ', p.print(node.value, node)] : '',
      ];
    case 'Throw':
      return ['throw ', p.print(node.value, node)];
    case 'Break':
      return `break${printLabelUse(node.label)}`;
    case 'Continue':
      return `continue${printLabelUse(node.label)}`;
    case 'CollectionLiteral':
      return printList(p, '[]', node.elements, node);
    case 'Parenthesized':
      return parenthesize(node.operand, p.print(node.operand, node));
    case 'Annotated':
      return printAnnotated(p, node, parent);
  }
}

/** On a line of their own, annotations cover a whole statement; otherwise just its first operand. */
function printAnnotated(p: Printer, node: K.Annotated, parent: K.Node | undefined): Doc {
  const isStatement = !parent || 'statements' in parent || !isExpr(node.operand);
  const annotations = node.annotations.map((annotation) => [
    p.print(annotation, node),
    isStatement ? hardline : ' ',
  ]);
  const operand = p.print(node.operand, node);
  const isOperation = ['Binary', 'Infix', 'Is', 'As'].includes(node.operand.kind);
  return [
    annotations,
    printLabel(node.label),
    isOperation && !isStatement ? ['(', operand, ')'] : operand,
  ];
}
