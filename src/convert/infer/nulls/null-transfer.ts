// Many helpers return null only when they are given null. Their result is nullable in Kotlin, but a
// caller that passes a value gets one back, and that null need not spread through the program.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { cached, isNullLiteral, variableOf } from '../../program/java-types.js';
import type { Body } from '../collect/body.js';
import { Flag } from '../shapes/flags.js';
import type { Inference } from '../inference.js';

export interface NullTransfer {
  /** It can return null whatever its arguments are. */
  readonly always: Flag;
  /** For each parameter: a null there can come back. */
  readonly passes: readonly Flag[];
}

/** Absent for a method whose calls may run other code than its body. */
export function nullTransferOf(
  inference: Inference,
  method: MethodSymbol,
): NullTransfer | undefined {
  const { usage, boundary } = inference.analysis;
  const { result } = inference.shapes.signature(method);
  if (!method.declaration?.body || method.parameters.length === 0 || method.isVarargs)
    return undefined;
  if (result.nullable.isFixed || result.kind === 'variable') return undefined;
  if (usage.overridersOf(method).length > 0 || boundary.isOverriddenOutside(method))
    return undefined;
  return cached(inference.transfers, method, () => ({
    always: new Flag(),
    passes: method.parameters.map(() => new Flag()),
  }));
}

/** Whether the result of this call can be null. */
export function transferredNullness(body: Body, call: J.Call, transfer: NullTransfer): Flag {
  const { inference } = body;
  const isNull = new Flag();
  inference.solver.imply(transfer.always, isNull);
  call.args.forEach((arg, index) => {
    const passes = transfer.passes[index];
    if (passes)
      inference.solver.imply(
        body.nullnessFor(inference.valueOf(arg), inference.shapes.top),
        isNull,
        passes,
      );
  });
  return isNull;
}

/** Records why `value`, which the method of `body` returns, can be null. */
export function recordReturn(body: Body, value: J.Expr): void {
  const { inference, method } = body;
  const own = method && nullTransferOf(inference, method);
  if (!method || !own) return;
  const { solver, analysis } = inference;
  /** The flag to set when the null in `expr` comes back. */
  const blameFor = (expr: J.Expr): Flag => {
    const subject = isNullLiteral(expr) ? body.nullsSeenBy.get(expr) : variableOf(expr);
    const index =
      subject && analysis.usage.writesOf(subject).length === 0
        ? method.parameters.indexOf(subject)
        : -1;
    return own.passes[index] ?? own.always;
  };
  const record = (expr: J.Expr, when?: Flag): void => {
    if (expr.kind === 'Conditional')
      return [expr.then, expr.otherwise].forEach((branch) => record(branch, when));
    const result = inference.valueOf(expr);
    const inner =
      expr.kind === 'Call' && expr.resolved && !when
        ? nullTransferOf(inference, expr.resolved.method)
        : undefined;
    if (expr.kind === 'Call' && inner) {
      solver.imply(inner.always, own.always);
      return expr.args.forEach((arg, index) => record(arg, inner.passes[index]));
    }
    if (result.isOpaque && body.result)
      solver.imply(inference.suspicion(body.result.nullable), own.always);
    solver.imply(body.nullnessFor(result, inference.shapes.top), blameFor(expr), when);
  };
  record(value);
}
