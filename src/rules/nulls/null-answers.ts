// What a function of the project answers when an argument is null, found by running its first lines.
import type * as K from '../../kotlin/ast.js';
import { libraryCallName } from '../../kotlin/flow/contracts.js';
import { isOverridable } from '../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { type Facts, statementsOf } from '../engine/index.js';
import { asExpr } from '../code/null-tests.js';

/** `undefined` is a value that is not known, or code that may have an effect. */
type Value = null | boolean | number | undefined;
type Bindings = Map<KotlinSymbol | undefined, Value>;

const MAX_DEPTH = 5;

const COMPARISONS: Partial<Record<K.BinaryOperator, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The result of `call` if `argument` is null; on the way there the callee does nothing. */
export function answerForNull(call: K.Call, argument: K.Name, facts: Facts): boolean | undefined {
  const answer = new Interpreter(facts).call(call, new Map([[argument.symbol, null]]));
  return typeof answer === 'boolean' ? answer : undefined;
}

/** The function that a call is sure to run. */
export function finalCallee(call: K.Call, facts: Facts): K.Function | undefined {
  const callee = facts.declarationOf(facts.symbolOf(call));
  if (callee?.kind !== 'Function' || callee.receiver || isOverridable(callee, facts))
    return undefined;
  const isPositional =
    call.args.length === callee.parameters.length &&
    call.args.every(({ name, isSpread }) => !name && !isSpread) &&
    callee.parameters.every(({ modifiers }) => !modifiers.includes('vararg'));
  return isPositional ? callee : undefined;
}

class Interpreter {
  private depth = 0;

  constructor(private readonly facts: Facts) {}

  call(call: K.Call, bindings: Bindings): Value {
    const callee = finalCallee(call, this.facts);
    if (!callee?.body || this.depth >= MAX_DEPTH) return undefined;
    if (call.callee.kind === 'MemberAccess' && !this.facts.isPure(call.callee.receiver))
      return undefined;
    const inner: Bindings = new Map();
    for (const [i, { value }] of call.args.entries()) {
      const known = this.evaluate(value, bindings);
      if (known === undefined && !this.facts.isPure(value)) return undefined;
      inner.set(callee.parameters[i]?.symbol, known);
    }
    this.depth++;
    const { body } = callee;
    const result =
      body.kind === 'Block' ? this.run(body.statements, inner) : this.evaluate(body, inner);
    this.depth--;
    return result;
  }

  private run(statements: readonly K.Statement[], bindings: Bindings): Value {
    for (const statement of statements) {
      if (statement.kind === 'Return') return this.evaluate(statement.value, bindings);
      if (statement.kind === 'Property') {
        const value = this.evaluate(statement.initializer, bindings);
        if (value === undefined) return undefined;
        bindings.set(statement.symbol, value);
        continue;
      }
      if (statement.kind !== 'If') return undefined;
      const holds = this.evaluate(statement.condition, bindings);
      if (holds === undefined) return undefined;
      const taken = holds ? statement.then : statement.otherwise;
      if (taken) return this.run(statementsOf(taken), bindings);
    }
    return undefined;
  }

  private evaluate(expr: K.Expr | undefined, bindings: Bindings): Value {
    switch (expr?.kind) {
      case 'Literal':
        if (expr.literalKind === 'int')
          return /^\d+$/.test(expr.text) ? Number(expr.text) : undefined;
        if (expr.literalKind === 'boolean') return expr.text === 'true';
        return expr.literalKind === 'null' ? null : undefined;
      case 'Name':
        return expr.symbol && bindings.get(expr.symbol);
      case 'Parenthesized':
        return this.evaluate(expr.operand, bindings);
      case 'As':
        return expr.typeRef.nullable && this.evaluate(expr.operand, bindings) === null
          ? null
          : undefined;
      case 'Is':
        if (expr.typeRef.nullable || this.evaluate(expr.operand, bindings) !== null)
          return undefined;
        return expr.negated;
      case 'Prefix': {
        const operand = this.evaluate(expr.operand, bindings);
        return expr.operator === '!' && typeof operand === 'boolean' ? !operand : undefined;
      }
      case 'MemberAccess':
        return expr.isSafe && this.evaluate(expr.receiver, bindings) === null ? null : undefined;
      case 'Call':
        if (
          expr.callee.kind === 'MemberAccess' &&
          this.evaluate(expr.callee.receiver, bindings) === null
        ) {
          if (expr.callee.isSafe) return null;
          return /^isNullOr(Empty|Blank)$/.test(libraryCallName(expr) ?? '') || undefined;
        }
        return this.call(expr, bindings);
      case 'If': {
        const holds = this.evaluate(expr.condition, bindings);
        const taken = holds === undefined ? undefined : holds ? expr.then : expr.otherwise;
        return this.evaluate(asExpr(taken), bindings);
      }
      case 'Binary':
        return this.binary(expr, bindings);
      default:
        return undefined;
    }
  }

  private binary({ operator, left, right }: K.Binary, bindings: Bindings): Value {
    const a = this.evaluate(left, bindings);
    if (a === undefined) return undefined;
    if (operator === '?:' && a !== null) return a;
    if ((operator === '&&' && a === false) || (operator === '||' && a === true)) return a;
    const b = this.evaluate(right, bindings);
    if (b === undefined || /^(\?:|&&|\|\|)$/.test(operator)) return b;
    if (/^[=!]==?$/.test(operator)) return (a === b) === operator.startsWith('=');
    return typeof a === 'number' && typeof b === 'number'
      ? COMPARISONS[operator]?.(a, b)
      : undefined;
  }
}
