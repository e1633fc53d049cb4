// Every expression is attributed once. One whose type depends on its target first becomes an
// operand: all is done that needs no target, and the rest can be tried against many targets.
import type * as J from '../ast.js';
import type { Constant, JavaType } from '../model/types.js';
import type { Candidate } from './calls/candidates.js';
import type { Invocation } from './calls/invocation.js';
import type { LambdaShape } from './completion.js';
import type { Scope } from './scope.js';

export interface TypedOperand {
  readonly kind: 'typed';
  readonly type: JavaType;
  readonly constant?: Constant;
}

/** A generic call or a diamond, whose method is chosen and whose type arguments are still open. */
export interface InvocationOperand {
  readonly kind: 'invocation';
  readonly expr?: J.Expr;
  readonly invocation: Invocation;
}

/** A conditional or a switch expression. */
export interface ChoiceOperand {
  readonly kind: 'choice';
  readonly expr: J.Conditional | J.SwitchExpr;
  readonly branches: readonly Operand[];
}

export interface LambdaBody {
  readonly parameterTypes: readonly JavaType[];
  readonly results: readonly Operand[];
  readonly thrown: readonly JavaType[];
}

export interface LambdaOperand {
  readonly kind: 'lambda';
  readonly expr: J.Lambda;
  readonly scope: Scope;
  readonly shape: LambdaShape;
  /** For an explicitly typed lambda, whose body is attributed at once. */
  readonly explicit?: LambdaBody;
}

export interface ReferenceOperand {
  readonly kind: 'reference';
  readonly expr: J.MethodRef;
  readonly scope: Scope;
  readonly qualifier: JavaType;
  readonly isTypeQualified: boolean;
  readonly typeArgs: readonly JavaType[];
  readonly candidates: readonly Candidate[];
  /** It can mean only one method, whatever the target (JLS 15.13.1). */
  readonly isExact: boolean;
}

export type Operand =
  TypedOperand | InvocationOperand | ChoiceOperand | LambdaOperand | ReferenceOperand;

export function typed(type: JavaType): TypedOperand {
  return { kind: 'typed', type };
}
