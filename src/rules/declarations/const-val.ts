import type * as K from '../../kotlin/ast.js';
import { walk } from '../../kotlin/walk.js';
import { annotationsExcept, has, holderOf, isObject } from '../classes/members.js';
import { type Facts, isPrimitiveOrString, type Rule, update } from '../engine/index.js';
import { isAnnotated } from '../../kotlin/annotations.js';

const CONSTANT_OPERATORS = /^([-+*/%<>!]|[<>=!]=|&&|\|\||and|or|xor|shl|shr|ushr)$/;
const LIBRARY_CONSTANTS =
  /^kotlin\.(Byte|Short|Int|Long|Float|Double|Char)\.(Companion\.)?M(AX|IN)_VALUE$/;

export const constVal: Rule = {
  id: 'const-val',
  summary: 'A constant number or string in an object or at the top level becomes `const val`.',
  unsafeWhen: 'Java calls its getter, or reading it is what initializes its object',
  phase: 'cleanup',
  examples: [
    {
      before: 'object Limits {\n    val MAX_SIZE = 4 * 1024\n}',
      after: 'object Limits {\n    const val MAX_SIZE = 4 * 1024\n}',
    },
  ],
  visitors: {
    Property(node, { facts, mode, report }) {
      if (node.binding !== 'val' || !node.initializer || node.getter || node.receiver) return;
      if (
        has(node, 'const', 'override', 'actual') ||
        annotationsExcept(node, 'JvmField', 'Suppress').length > 0
      )
        return;
      const holder = holderOf(node, facts);
      const parent = facts.parent(node);
      const isTopLevel = parent?.kind === 'File' && !parent.path.endsWith('.kts');
      if (!isObject(holder) && !isTopLevel) return;
      // An author who wanted a constant gave it a constant's name.
      if (mode === 'lint' && !/^[A-Z][A-Z\d_]*$/.test(node.name)) return;
      const type = facts.typeOfSymbol(node.symbol);
      if (!isPrimitiveOrString(type) || type?.nullable || !isConstant(node.initializer, facts))
        return;
      if (node.symbol?.outside?.reflective) return;
      // In an interface either every property is a `@JvmField`, or none is.
      const outer = holder && facts.parent(holder);
      if (outer?.kind === 'Class' && outer.keyword === 'interface' && isAnnotated(node, 'JvmField'))
        return;
      const annotations = annotationsExcept(node, 'JvmField');
      report({
        node,
        message: `\`${node.name}\` can be \`const\`.`,
        fix: [update(node, { modifiers: [...node.modifiers, 'const'], annotations })],
        unsafe: hazard(node, isObject(holder) ? holder : undefined, facts),
      });
    },
  },
};

function isConstant(value: K.Expr, facts: Facts): boolean {
  let isSo = true;
  walk(value, (node) => {
    isSo &&= isConstantPart(node, facts);
    return isSo && node.kind !== 'MemberAccess';
  });
  return isSo;
}

function isConstantPart(node: K.Node, facts: Facts): boolean {
  switch (node.kind) {
    case 'Literal':
      return node.literalKind !== 'null';
    case 'StringTemplate':
    case 'StringText':
    case 'Parenthesized':
      return true;
    case 'Prefix':
      return CONSTANT_OPERATORS.test(node.operator);
    case 'Binary':
      // Division by zero is an exception at run time, and no constant.
      if (/[/%]/.test(node.operator) && !isSafeDivisor(node.right)) return false;
      return CONSTANT_OPERATORS.test(node.operator);
    case 'Infix':
      return CONSTANT_OPERATORS.test(node.name);
    case 'Name':
    case 'MemberAccess': {
      if (node.kind === 'MemberAccess' && facts.symbolOf(node.receiver)?.kind !== 'class')
        return false;
      const declaration = facts.declarationOf(node.symbol);
      if (declaration) return declaration.kind === 'Property' && has(declaration, 'const');
      return LIBRARY_CONSTANTS.test(node.symbol?.qualifiedName ?? '');
    }
    default:
      return false;
  }
}

/** kotlinc also takes a `Long` whose low 32 bits are zero for a zero. */
function isSafeDivisor(divisor: K.Expr): boolean {
  if (divisor.kind !== 'Literal' || !/[1-9]/.test(divisor.text)) return false;
  return (
    divisor.literalKind !== 'long' ||
    BigInt.asIntN(32, BigInt(divisor.text.replace(/[_L]/g, ''))) !== 0n
  );
}

function hazard(node: K.Property, holder: K.Class | undefined, facts: Facts): string | undefined {
  if (node.symbol?.outside?.java && !isAnnotated(node, 'JvmField'))
    return 'Java may call its getter';
  if (!holder || has(node, 'private')) return undefined;
  const hasEffects = holder.members.some(
    (member) =>
      member.kind === 'Init' ||
      (member.kind === 'Property' && member.initializer && !facts.isEffectFree(member.initializer)),
  );
  return hasEffects ? 'reading a constant no longer initializes its object' : undefined;
}
