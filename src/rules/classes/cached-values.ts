// Recognizes code that computes a value once and keeps it in a field, however it is spelled, by
// running it twice in the abstract: with the field set, and with it null.
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode, isExpr, walk } from '../../kotlin/walk.js';
import { type Facts, statementsOf } from '../engine/index.js';
import { isNullLiteral, isOnThis, withoutAssertion } from './members.js';

export interface Cache {
  readonly field: K.Property;
  /** What runs before the value is computed. */
  readonly prelude: readonly K.Statement[];
  readonly value: K.Expr;
}

/** `jumped`: a `return` ran. `failed`: the code does something else. */
type Outcome = 'null' | 'value' | 'unit' | 'jumped' | 'failed';

class Run {
  readonly prelude: K.Statement[] = [];
  created: K.Expr | undefined;
  returned: Outcome | undefined;
  /** The field, and the locals that hold what it holds. */
  private readonly variables = new Map<KotlinSymbol | undefined, Outcome>();

  constructor(
    private readonly field: KotlinSymbol,
    private readonly initial: 'null' | 'value',
  ) {
    this.variables.set(field, initial);
  }

  /** Whether it ends with the value in the field, and returns it. */
  succeeds(body: K.Block | K.Expr): boolean {
    const outcome = this.sequence(statementsOf(body));
    const result = outcome === 'jumped' ? this.returned : outcome;
    return result === 'value' && this.variables.get(this.field) === 'value';
  }

  private sequence(statements: readonly K.Statement[]): Outcome {
    let outcome: Outcome = 'unit';
    for (const statement of statements) {
      outcome = this.statement(statement);
      if (outcome === 'jumped' || outcome === 'failed') break;
    }
    return outcome;
  }

  private statement(node: K.Statement): Outcome {
    if (node.kind === 'Assignment' && node.operator === '=' && this.isTracked(node.target)) {
      return this.store(node.target.symbol, this.expression(node.value));
    }
    if (this.isPlainCode(node)) {
      if (this.created || this.initial === 'value') return 'failed';
      this.prelude.push(node);
      return 'unit';
    }
    if (node.kind === 'Property' && node.initializer) {
      return this.store(node.symbol, this.expression(node.initializer));
    }
    return isExpr(node) ? this.expression(node) : 'failed';
  }

  private store(symbol: KotlinSymbol | undefined, value: Outcome): Outcome {
    if (value !== 'null' && value !== 'value') return value === 'jumped' ? value : 'failed';
    this.variables.set(symbol, value);
    return 'unit';
  }

  private expression(outer: K.Expr): Outcome {
    const node = withoutAssertion(outer);
    if (this.isTracked(node)) return this.variables.get(node.symbol) ?? 'failed';
    if (this.isPlainCode(node)) return this.create(outer);
    switch (node.kind) {
      case 'Return':
        if (!node.value || node.label) return 'failed';
        this.returned = this.expression(node.value);
        return this.returned === 'failed' ? 'failed' : 'jumped';
      case 'If': {
        const isMet = this.test(node.condition);
        if (isMet === undefined) return 'failed';
        return this.sequence(statementsOf(isMet ? node.then : node.otherwise));
      }
      case 'Binary': {
        const left = node.operator === '?:' ? this.expression(node.left) : 'failed';
        return left === 'null' ? this.expression(node.right) : left;
      }
      case 'Call':
        return this.call(node);
      default:
        return 'failed';
    }
  }

  private create(value: K.Expr): Outcome {
    if (this.created || this.initial === 'value' || isNullLiteral(value)) return 'failed';
    this.created = value;
    // Afterwards, the local that was computed stands for the value.
    if (value.kind === 'Name' && value.symbol?.kind === 'local')
      this.variables.set(value.symbol, 'value');
    return 'value';
  }

  private call({ callee, trailingLambda: lambda }: K.Call): Outcome {
    if (!lambda) return 'failed';
    if (callee.kind === 'Name' && callee.name === 'synchronized')
      return this.sequence(lambda.statements);
    if (callee.kind !== 'MemberAccess' || callee.isSafe) return 'failed';
    if (callee.name !== 'also' && callee.name !== 'let') return 'failed';
    const value = this.expression(callee.receiver);
    if (value !== 'value' || lambda.parameters.length > 0) return 'failed';
    this.variables.set(lambda.implicitParameter, value);
    const outcome = this.sequence(lambda.statements);
    return callee.name === 'also' && outcome === 'unit' ? value : outcome;
  }

  private test(condition: K.Expr): boolean | undefined {
    if (condition.kind !== 'Binary' || !/^[!=]==?$/.test(condition.operator)) return undefined;
    const { left, right, operator } = condition;
    const operand = isNullLiteral(right) ? left : isNullLiteral(left) ? right : undefined;
    if (!operand || this.isPlainCode(operand)) return undefined;
    const value = this.expression(operand);
    if (value !== 'null' && value !== 'value') return undefined;
    return (value === 'null') === operator.startsWith('=');
  }

  private isTracked(node: K.Node): node is K.Name | K.MemberAccess {
    if (node.kind !== 'Name' && node.kind !== 'MemberAccess') return false;
    const isOwn = node.symbol?.isStatic === true || isOnThis(node);
    return isOwn && node.symbol !== undefined && this.variables.has(node.symbol);
  }

  /** It neither touches the cache nor leaves the getter. */
  private isPlainCode(root: K.Node): boolean {
    const touches = (node: K.Node): boolean =>
      'symbol' in node && node.symbol !== undefined && this.variables.has(node.symbol);
    let leaves = false;
    walk(root, (node) => {
      leaves ||= node.kind === 'Return' && (node.label ?? 'synchronized') === 'synchronized';
      return !leaves && node.kind !== 'Class' && node.kind !== 'Function';
    });
    return !leaves && !containsNode(root, touches);
  }
}

const MAX_STATEMENTS = 8;

/** The cache that this body fills and returns, if nothing else touches its field. */
export function cacheOf(body: K.Block | K.Expr | undefined, facts: Facts): Cache | undefined {
  if (!body || statementsOf(body).length > MAX_STATEMENTS) return undefined;
  const field = firstCacheField(body, facts);
  const symbol = field?.symbol;
  if (!field || !symbol || !new Run(symbol, 'value').succeeds(body)) return undefined;
  const first = new Run(symbol, 'null');
  if (!first.succeeds(body) || !first.created) return undefined;
  return { field, prelude: first.prelude, value: first.created };
}

function firstCacheField(body: K.Node, facts: Facts): K.Property | undefined {
  let found: K.Property | undefined;
  walk(body, (node) => {
    const symbol = node.kind === 'Assignment' ? facts.symbolOf(node.target) : undefined;
    const field = symbol?.kind === 'property' ? facts.declarationOf(symbol) : undefined;
    if (field?.kind === 'Property' && isNullLiteral(field.initializer)) found ??= field;
    return !found;
  });
  return found;
}

export function isUsedOnlyIn(field: K.Property, scope: K.Node, facts: Facts): boolean {
  return facts.usesOf(field.symbol).every((use) => facts.contains(scope, use));
}

export interface Holding {
  readonly holder: K.Class;
  readonly field: K.Property;
  readonly value: K.Expr;
}

/** The holder idiom: a private nested class that exists to delay its one static field. */
export function holdingOf(result: K.Expr | undefined, facts: Facts): Holding | undefined {
  const field = facts.declarationOf(result?.kind === 'MemberAccess' ? result.symbol : undefined);
  if (field?.kind !== 'Property' || !field.initializer || field.getter) return undefined;
  const object = facts.parent(field);
  if (object?.kind !== 'Class' || object.keyword !== 'object' || object.members.length > 1)
    return undefined;
  const holder = object.modifiers.includes('companion') ? facts.parent(object) : object;
  if (holder?.kind !== 'Class' || holder.members.length > 1 || holder.supertypes.length > 0)
    return undefined;
  const isPrivate = holder.modifiers.includes('private') && !field.symbol?.outside;
  const uses = [...facts.usesOf(field.symbol), ...facts.usesOf(holder.symbol)];
  if (!isPrivate || !result || !uses.every((use) => facts.contains(result, use))) return undefined;
  return { holder, field, value: field.initializer };
}

/** The `e` of `by lazy { e }`. */
export function lazyValue({ delegate }: K.Property): K.Statement | undefined {
  if (delegate?.kind !== 'Call' || delegate.callee.kind !== 'Name') return undefined;
  const statements =
    delegate.callee.name === 'lazy' ? delegate.trailingLambda?.statements : undefined;
  return statements?.length === 1 ? statements[0] : undefined;
}
