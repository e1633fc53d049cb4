// Recognizes `for` loops that visit exactly the values of a Kotlin range.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../analysis.js';
import {
  isClass,
  isField,
  isQualifier,
  isString,
  unboxed,
  variableOf,
} from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';

export interface CountingLoop {
  readonly variable: VariableSymbol;
  readonly start: J.Expr;
  readonly operator: '<' | '<=' | '>' | '>=';
  readonly limit: J.Expr;
  /** Negative when it counts down. */
  readonly step: number;
  /** The rest of a condition such as `i < n && isEqual`. */
  readonly guard?: J.Expr;
  /** Variables declared beside the counter, which the body needs. */
  readonly companions?: J.LocalDecl;
}

type Dependencies = Pick<Analysis, 'usage' | 'effects'>;

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function countingLoop(analysis: Dependencies, loop: J.For): CountingLoop | undefined {
  const [init, ...otherInit] = loop.init;
  const [update, ...otherUpdates] = loop.update;
  const [condition, guard] = splitCondition(loop.condition);
  if (guard && !analysis.effects.isPure(guard)) return;
  if (init?.kind !== 'LocalDecl' || otherInit.length > 0) return;
  const [first, ...others] = init.declarators;
  const { symbol: variable, initializer: start } = first ?? {};
  if (!variable || !start || !update || otherUpdates.length > 0 || condition?.kind !== 'Binary')
    return;
  const written = condition.operator;
  if (written !== '<' && written !== '<=' && written !== '>' && written !== '>=') return;

  const isMirrored = variableOf(condition.left) !== variable;
  const [counter, limit] = isMirrored
    ? [condition.right, condition.left]
    : [condition.left, condition.right];
  const operator = isMirrored ? MIRRORED[written] : written;
  const step = stepOf(update.expr, variable);
  if (variableOf(counter) !== variable || !step || step > 0 !== operator.startsWith('<')) return;
  if (analysis.usage.writesOf(variable).length !== 1 || !fitsCounter(variable, limit)) return;
  if (!isInvariant(analysis, limit, loop, variable)) return;
  const counting = { variable, start, operator, limit, step, guard };
  const [other, ...more] = others;
  if (!other) return counting;

  // The others are now evaluated before the start, and outside the counter's scope.
  if (start.constant === undefined || others.some((each) => uses(each, variable))) return;
  const isOnlyLimit =
    more.length === 0 &&
    variableOf(limit) === other.symbol &&
    ![loop.body, guard].some((code) => code && uses(code, other.symbol));
  if (isOnlyLimit && other.initializer) return { ...counting, limit: other.initializer };
  return { ...counting, companions: { ...init, declarators: others } };
}

function uses(code: J.Node, variable: VariableSymbol | undefined): boolean {
  return containsNode(code, (node) => node.kind === 'Name' && variableOf(node) === variable);
}

function splitCondition(condition: J.Expr | undefined): [bound?: J.Expr, guard?: J.Expr] {
  if (condition?.kind !== 'Binary' || condition.operator !== '&&') return [condition];
  const declares = ({ kind }: J.Node): boolean =>
    /^(Assign|Increment|TypePattern|RecordPattern)$/.test(kind);
  return containsNode(condition.right, declares) ? [] : [condition.left, condition.right];
}

function stepOf(update: J.Expr, variable: VariableSymbol): number | undefined {
  if (update.kind === 'Increment' && variableOf(update.operand) === variable) {
    return update.operator === '++' ? 1 : -1;
  }
  if (update.kind !== 'Assign' || variableOf(update.target) !== variable) return undefined;
  const amount = unboxed(update.value.type) === 'int' ? update.value.constant : undefined;
  if (typeof amount !== 'number') return undefined;
  if (update.operator === '+') return amount;
  return update.operator === '-' ? -amount : undefined;
}

function fitsCounter(variable: VariableSymbol, limit: J.Expr): boolean {
  if (variable.type.kind !== 'primitive') return false;
  const bound = unboxed(limit.type);
  switch (variable.type.name) {
    case 'char':
      return bound === 'char';
    case 'int':
      return bound === 'int' || bound === 'short' || bound === 'byte' || bound === 'char';
    case 'long':
      return bound === 'int' || bound === 'long';
    default:
      return false;
  }
}

/** Java evaluates the limit on every round, and a range only once. */
function isInvariant(
  analysis: Dependencies,
  expr: J.Expr,
  loop: J.For,
  counter: VariableSymbol,
): boolean {
  if (expr.constant !== undefined || expr.kind === 'This' || isQualifier(expr)) return true;
  const holds = (operand: J.Expr | undefined): boolean =>
    !operand || isInvariant(analysis, operand, loop, counter);
  switch (expr.kind) {
    case 'Name':
    case 'FieldAccess': {
      if (expr.kind === 'FieldAccess' && !holds(expr.receiver)) return false;
      const variable = variableOf(expr);
      if (!variable) return expr.referent?.kind === 'arrayLength';
      return variable !== counter && !mayChange(analysis, variable, loop);
    }
    case 'Unary':
    case 'Cast':
      return holds(expr.operand);
    case 'Binary':
      return holds(expr.left) && holds(expr.right);
    case 'ArrayAccess':
      return (
        holds(expr.array) &&
        holds(expr.index) &&
        !containsNode(loop.body, (node) => storesIn(node, expr))
      );
    case 'Call': {
      if (!holds(expr.receiver) || !expr.args.every(holds)) return false;
      if (!analysis.effects.isPureCall(expr.resolved?.method)) return false;
      const owner = expr.resolved?.method.owner.thisType;
      if (isString(owner) || isClass(owner, 'java.lang.Math')) return true;
      return !containsNode(loop.body, (node) => mayAffect(analysis, node, expr));
    }
    default:
      return false;
  }
}

function storesIn(node: J.Node, element: J.ArrayAccess): boolean {
  const target =
    node.kind === 'Assign' ? node.target : node.kind === 'Increment' ? node.operand : undefined;
  return target?.kind === 'ArrayAccess' && target.type?.kind === element.type?.kind;
}

function mayChange(
  { usage, effects }: Dependencies,
  variable: VariableSymbol,
  loop: J.For,
): boolean {
  const writes = usage.writesOf(variable);
  if (variable.modifiers.has('final')) return false;
  const isInside = ({ start, end }: J.Node): boolean => start >= loop.body.start && end <= loop.end;
  if (writes.some(({ node }) => isInside(node))) return true;
  if (!isField(variable)) return false;
  if (variable.modifiers.has('volatile')) return true;
  const isChangedLater = writes.some(
    ({ member }) => member?.kind !== 'MethodDecl' || !member.symbol?.isConstructor,
  );
  const runsOtherCode = (node: J.Node): boolean =>
    (node.kind === 'Call' || node.kind === 'New') &&
    isProjectCall(node) &&
    !effects.isPureCall(node.resolved?.method);
  return (isChangedLater || !variable.owner.declaration) && containsNode(loop.body, runsOtherCode);
}

function isProjectCall({ resolved }: J.Call | J.New): boolean {
  return !resolved || resolved.method.owner.declaration !== undefined;
}

/** Whether a step of the body could change what `query`, such as `items.size()`, answers. */
function mayAffect({ effects, usage }: Dependencies, node: J.Node, query: J.Call): boolean {
  const method = query.resolved?.method;
  if (node.kind === 'Assign' || node.kind === 'Increment') {
    const variable = variableOf(node.kind === 'Assign' ? node.target : node.operand);
    return method?.declaration !== undefined && variable !== undefined && isField(variable);
  }
  if (node.kind !== 'Call' && node.kind !== 'New') return false;
  if (effects.isPureCall(node.resolved?.method)) return false;
  const subject = query.receiver && variableOf(query.receiver);
  if (!subject || method?.declaration) return true;
  const isSubject = (operand: J.Expr | undefined): boolean =>
    operand !== undefined && variableOf(operand) === subject;
  if (node.kind === 'Call' && isSubject(node.receiver))
    return node.name !== 'set' && node.name !== 'setCharAt';
  if (node.args.some(isSubject)) return true;
  // Another name for the same collection is possible only where their types agree.
  const isAlias =
    node.kind === 'Call' &&
    node.receiver !== undefined &&
    isSameClass(node.receiver, query.receiver) &&
    !isFresh(usage, node.receiver);
  return isAlias || (isField(subject) && isProjectCall(node));
}

function isSameClass(a: J.Expr, b: J.Expr | undefined): boolean {
  return a.type?.kind === 'class' && b?.type?.kind === 'class' && a.type.symbol === b.type.symbol;
}

function isFresh(usage: Dependencies['usage'], expr: J.Expr): boolean {
  const variable = variableOf(expr);
  const { declaration } = variable ?? {};
  if (!variable || declaration?.kind !== 'Declarator') return false;
  return declaration.initializer?.kind === 'New' && usage.writesOf(variable).length === 0;
}
