// What to do about a `!!` that has no fix, by where its value comes from.
import type * as K from '../../../kotlin/ast.js';
import type { Facts } from '../../engine/index.js';
import { calleeName } from '../../code/calls.js';
import { familyOf } from '../../code/type-families.js';

export function adviceFor(value: K.Expr, facts: Facts): string {
  const subject = describe(value);
  if (value.kind === 'Literal' && value.literalKind === 'null')
    return '`null!!` always throws. Say why with `error`.';
  if (isJavaValue(value, facts)) {
    return `\`!!\` throws if Java gives null for ${subject}. Handle that with \`?:\`, or declare a non-null type, which Kotlin checks.`;
  }
  if (hasSafeCall(value))
    return '`!!` throws for the null that `?.` lets through. Handle it with `?:`, or check the receiver.';
  if (value.kind === 'Index') {
    return familyOf(value.receiver, facts) === 'map'
      ? '`!!` throws if the key is missing. Give a default with `?:`, or name the key with `getValue`.'
      : '`!!` throws if this element is null. If none ever is, drop the `?` from the element type.';
  }
  if (value.kind === 'Call') {
    return `\`!!\` throws if ${subject} returns null. Handle that with \`?:\`, or say why it cannot with \`checkNotNull\`.`;
  }
  return `\`!!\` throws if ${subject} is null. ${adviceOnVariable(value, facts)}`;
}

function adviceOnVariable(value: K.Expr, facts: Facts): string {
  const symbol = facts.symbolOf(value);
  const declaration = facts.declarationOf(symbol);
  const holder = declaration && facts.parent(declaration);
  if (symbol?.kind === 'parameter' && holder?.kind === 'Function')
    return 'Make the parameter non-null, or tell the caller with `requireNotNull`.';
  if (symbol?.kind === 'local') return 'Handle null where it gets its value, with `?:`.';
  const isSetLater =
    declaration?.kind === 'Property' &&
    declaration.binding === 'var' &&
    declaration.initializer?.kind === 'Literal';
  return isSetLater
    ? 'Say what must set it first with `checkNotNull`, or pass the value in.'
    : 'Handle that with `?:`, or say why it cannot be with `checkNotNull`.';
}

function describe(value: K.Expr): string {
  if (value.kind === 'Name' || value.kind === 'MemberAccess') return `\`${value.name}\``;
  const callee = value.kind === 'Call' ? calleeName(value) : undefined;
  return callee === undefined ? 'this value' : `\`${callee}()\``;
}

function isJavaValue(value: K.Expr, facts: Facts): boolean {
  return facts.symbolOf(value)?.origin === 'java' && facts.nullability(value) === 'platform';
}

function hasSafeCall(value: K.Expr): boolean {
  const access = value.kind === 'Call' ? value.callee : value;
  return access.kind === 'MemberAccess' && access.isSafe === true;
}
