// Whether a hand-written `hashCode` or `toString` gives exactly what a data class would.
import type * as K from '../../../kotlin/ast.js';
import { className, type Facts, statementsOf, unparenthesized } from '../../engine/index.js';
import { isNullLiteral, isOnThis, resultOf, withoutAssertion } from '../../classes/members.js';

/** A sum of hash codes, as the factor of each field; the entry for no field is the constant. */
type Sum = Map<K.Parameter | undefined, number>;

function fieldOf(outer: K.Expr | undefined, facts: Facts): K.Parameter | undefined {
  const expr = outer && withoutAssertion(outer);
  const declaration = expr && isOnThis(expr) ? facts.declarationOf(expr.symbol) : undefined;
  return declaration?.kind === 'Parameter' && declaration.binding ? declaration : undefined;
}

const isZero = (node: K.Node | undefined): boolean => node?.kind === 'Literal' && node.text === '0';

/** The field whose hash code this is, with 0 for null. */
function hashedField(expr: K.Expr, facts: Facts): K.Parameter | undefined {
  if (expr.kind === 'Binary') {
    return expr.operator === '?:' && isZero(expr.right) ? hashedField(expr.left, facts) : undefined;
  }
  if (expr.kind === 'If') {
    const { condition } = expr;
    if (condition.kind !== 'Binary' || !isNullLiteral(condition.right)) return undefined;
    const [hash, zero] =
      condition.operator === '!=' ? [expr.then, expr.otherwise] : [expr.otherwise, expr.then];
    const field = hash?.kind === 'Call' && isZero(zero) ? hashedField(hash, facts) : undefined;
    return field === fieldOf(condition.left, facts) ? field : undefined;
  }
  if (expr.kind !== 'Call') {
    const field = fieldOf(expr, facts);
    return className(field?.typeRef) === 'kotlin.Int' ? field : undefined;
  }
  const { callee, args } = expr;
  if (callee.kind !== 'MemberAccess' || callee.name !== 'hashCode') return undefined;
  if (args.length === 0) return fieldOf(callee.receiver, facts);
  const isOfJdk = /^java\.(util\.Objects|lang\.\w+)\.hashCode$/.test(
    callee.symbol?.qualifiedName ?? '',
  );
  return isOfJdk ? fieldOf(args[0]?.value, facts) : undefined;
}

function sumOf(outer: K.Expr, locals: ReadonlyMap<unknown, Sum>, facts: Facts): Sum | undefined {
  const expr = unparenthesized(outer);
  const field = hashedField(expr, facts);
  if (field) return new Map([[field, 1]]);
  if (expr.kind === 'Name') return locals.get(expr.symbol);
  if (expr.kind === 'Literal') return new Map([[undefined, Number(expr.text)]]);
  if (expr.kind !== 'Binary') return undefined;
  const [left, right] = [expr.left, expr.right].map((each) => sumOf(each, locals, facts));
  if (!left || !right) return undefined;
  if (expr.operator === '+') {
    const keys = [...left.keys(), ...right.keys()];
    return new Map(keys.map((key) => [key, ((left.get(key) ?? 0) + (right.get(key) ?? 0)) | 0]));
  }
  const [constant, other] = left.size === 1 && left.has(undefined) ? [left, right] : [right, left];
  const factor = constant.size === 1 ? constant.get(undefined) : undefined;
  if (expr.operator !== '*' || factor === undefined) return undefined;
  return new Map([...other].map(([key, each]) => [key, Math.imul(each, factor)]));
}

function resultSum({ body }: K.Function, facts: Facts): Sum | undefined {
  const locals = new Map<unknown, Sum>();
  if (body?.kind !== 'Block') return body && sumOf(body, locals, facts);
  for (const statement of statementsOf(body)) {
    if (statement.kind === 'Return')
      return statement.value && sumOf(statement.value, locals, facts);
    const isAssignment = statement.kind === 'Assignment' && statement.operator === '=';
    const value = isAssignment
      ? statement.value
      : statement.kind === 'Property' && statement.initializer;
    const symbol = facts.symbolOf(isAssignment ? statement.target : statement);
    const sum = value && sumOf(value, locals, facts);
    if (!sum || symbol?.kind !== 'local') return undefined;
    locals.set(symbol, sum);
  }
  return undefined;
}

export function isGeneratedHashCode(
  node: K.Function,
  fields: readonly K.Parameter[],
  facts: Facts,
): boolean {
  const sum = resultSum(node, facts);
  if (!sum || (sum.get(undefined) ?? 0) !== 0) return false;
  let factor = 1;
  for (const field of fields.toReversed()) {
    if (sum.get(field) !== factor) return false;
    factor = Math.imul(factor, 31);
  }
  return true;
}

export function isGeneratedToString(node: K.Function, owner: K.Class, facts: Facts): boolean {
  const spell = (part: K.Expr | K.StringText): string => {
    if (part.kind === 'StringText') return part.value;
    if (part.kind === 'StringTemplate') return part.parts.map(spell).join('');
    if (part.kind === 'Binary' && part.operator === '+')
      return spell(part.left) + spell(part.right);
    return `\0${fieldOf(part, facts)?.name}\0`;
  };
  const result = resultOf(node.body);
  const fields = owner.primaryConstructor?.parameters.map(({ name }) => `${name}=\0${name}\0`);
  return result !== undefined && spell(result) === `${owner.name}(${fields?.join(', ')})`;
}
