// What follows from a test or an assertion. The expressions here have been evaluated already.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { libraryCallName } from './contracts.js';
import type { FlowHost } from './host.js';
import { learn, learnAll, NON_NULL, type State } from './state.js';
import type { Variables } from './variables.js';

export interface Outcomes {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

export function swap({ whenTrue, whenFalse }: Outcomes, isSwapped = true): Outcomes {
  return isSwapped ? { whenTrue: whenFalse, whenFalse: whenTrue } : { whenTrue, whenFalse };
}

function isNull(expr: K.Expr): boolean {
  return expr.kind === 'Literal' && expr.literalKind === 'null';
}

export class Conditions {
  /** For `val y = x?.f()`: what `y != null` proves about other values. */
  readonly impliedByNonNull = new Map<KotlinSymbol, State>();
  /** For `val ok = x != null`: what a test of `ok` proves. */
  readonly impliedByTruth = new Map<KotlinSymbol, Outcomes>();

  constructor(
    private readonly host: FlowHost,
    private readonly variables: Variables,
  ) {}

  assumeNonNull(expr: K.Expr, before: State): State {
    let state = before;
    for (let current: K.Expr | undefined = expr; current; current = safeReceiverOf(current)) {
      state = learn(state, this.variables.of(current), NON_NULL);
      if (current.kind === 'As' && current.isSafe) {
        return this.assumeType(current.operand, current.typeRef, state);
      }
      const implied = current.kind === 'Name' && current.symbol;
      if (implied && this.impliedByNonNull.has(implied)) {
        state = learnAll(state, this.impliedByNonNull.get(implied));
      }
    }
    return state;
  }

  assumeType(expr: K.Expr, type: K.Type, before: State): State {
    const state = learn(before, this.variables.of(expr), { isNonNull: false, types: [type] });
    return this.host.isNonNullType(type) ? this.assumeNonNull(expr, state) : state;
  }

  typeTest(expr: K.Expr, test: K.Is | K.WhenIs, state: State): Outcomes {
    const whenTrue = this.assumeType(expr, test.typeRef, state);
    const whenFalse = test.typeRef.nullable ? this.assumeNonNull(expr, state) : state;
    return swap({ whenTrue, whenFalse }, test.negated);
  }

  equality(left: K.Expr, right: K.Expr, state: State): Outcomes {
    if (isNull(left) || isNull(right)) {
      return { whenTrue: state, whenFalse: this.assumeNonNull(isNull(left) ? right : left, state) };
    }
    const [isLeftNonNull, isRightNonNull] = [this.host.isNonNull(left), this.host.isNonNull(right)];
    if (isLeftNonNull === isRightNonNull) return { whenTrue: state, whenFalse: state };
    return { whenTrue: this.assumeNonNull(isLeftNonNull ? right : left, state), whenFalse: state };
  }

  /** For a condition that is no operator. */
  atom(expr: K.Expr, state: State): Outcomes {
    if (expr.kind === 'Call' && expr.callee.kind === 'MemberAccess' && !expr.callee.isSafe) {
      const name = libraryCallName(expr);
      if (name === 'isNullOrEmpty' || name === 'isNullOrBlank') {
        return { whenTrue: state, whenFalse: this.assumeNonNull(expr.callee.receiver, state) };
      }
    }
    const implied = expr.kind === 'Name' && expr.symbol && this.impliedByTruth.get(expr.symbol);
    if (!implied) return { whenTrue: state, whenFalse: state };
    return {
      whenTrue: learnAll(state, implied.whenTrue),
      whenFalse: learnAll(state, implied.whenFalse),
    };
  }
}

/** The expression that cannot be null unless this one is. */
function safeReceiverOf(expr: K.Expr): K.Expr | undefined {
  if (expr.kind === 'Parenthesized') return expr.operand;
  const access = expr.kind === 'Call' ? expr.callee : expr;
  return access.kind === 'MemberAccess' && access.isSafe ? access.receiver : undefined;
}
