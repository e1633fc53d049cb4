import type * as K from '../../kotlin/ast.js';
import { not } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import { extensionCall } from '../code/calls.js';
import { familyOf, BOOLEAN } from '../code/type-families.js';
import {
  type Rule,
  type RuleContext,
  isPrimitiveOrString,
  className,
  isPrimitiveType,
  update,
  type Facts,
  replace,
} from '../engine/index.js';

export const identityPitfall: Rule = {
  id: 'identity-pitfall',
  summary: 'Finds `===` on strings or boxed numbers, and `==` on arrays.',
  unsafeWhen: 'values that were told apart by identity then count as equal',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: 'fun isQuit(command: String) = command === "quit"',
      after: 'fun isQuit(command: String) = command == "quit"',
      unsafe: true,
    },
    {
      before: 'fun isSame(a: ByteArray, b: ByteArray) = a == b',
      after: 'fun isSame(a: ByteArray, b: ByteArray) = a.contentEquals(b)',
      unsafe: true,
    },
  ],
  visitors: {
    Binary(node, context) {
      if (node.operator === '===' || node.operator === '!==') checkIdentity(node, context);
      else if (node.operator === '==' || node.operator === '!=') checkArrays(node, context);
    },
  },
};

const UNSAFE = 'values that were told apart by identity then count as equal';

function checkIdentity(node: K.Binary, { facts, report }: RuleContext): void {
  const sides = [node.left, node.right];
  const [left, right] = sides.map((side) => facts.typeOf(side));
  if (!isPrimitiveOrString(left) || className(left) !== className(right)) return;
  const isText = !isPrimitiveType(left);
  const isBoxed =
    sides.some((side) => facts.declaredTypeOf(side)?.nullable) &&
    className(left) !== 'kotlin.Boolean';
  if ((!isText && !isBoxed) || isDeliberate(node, facts)) return;
  const operator = node.operator === '===' ? '==' : '!=';
  report({
    node,
    message: `\`${node.operator}\` compares ${isText ? 'strings' : 'boxed values'} by identity, so equal ones may differ. Use \`${operator}\`.`,
    fix: [update(node, { operator })],
    unsafe: UNSAFE,
  });
}

/** A quick test before a full one, or a test for a marker that was made to be unique. */
function isDeliberate(node: K.Binary, facts: Facts): boolean {
  const isMarker = (side: K.Expr): boolean => {
    const declaration = facts.declarationOf(facts.symbolOf(side));
    return (
      declaration?.kind === 'Property' &&
      declaration.symbol?.kind === 'property' &&
      declaration.binding === 'val' &&
      declaration.initializer?.kind === 'Call'
    );
  };
  const parent = facts.parent(node);
  const isShortcut =
    parent?.kind === 'Binary' &&
    parent.left === node &&
    parent.operator === (node.operator === '===' ? '||' : '&&') &&
    [node.left, node.right].every(
      (side) =>
        side.kind !== 'StringTemplate' &&
        containsNode(parent.right, (each) => facts.equal(each, side)),
    );
  const isSelf = [node.left, node.right].some(({ kind }) => kind === 'This');
  return isShortcut || isSelf || isMarker(node.left) || isMarker(node.right);
}

function checkArrays(node: K.Binary, { facts, report }: RuleContext): void {
  const { left, right } = node;
  if (
    familyOf(left, facts) !== 'array' ||
    className(facts.typeOf(left)) !== className(facts.typeOf(right))
  )
    return;
  const equal = extensionCall(left, 'kotlin.collections.contentEquals', {
    args: [right],
    type: BOOLEAN,
  });
  report({
    node,
    message: `\`${node.operator}\` compares arrays by identity. Use \`contentEquals\`, or \`${node.operator}=\` if that is meant.`,
    fix: [replace(node, node.operator === '==' ? equal : not(equal))],
    unsafe: UNSAFE,
  });
}
