// When the callers of a method all dereference its result, a null there can only end in
// NullPointerException. One `!!` in the method then does the work of one in each caller.
import type * as J from '../../java/ast.js';
import type { MethodSymbol } from '../../java/model/symbols.js';
import type { Analysis } from '../analysis/analysis.js';
import { cached, isNullLiteral } from '../analysis/java-types.js';
import { isMarkedNonNull } from '../analysis/null-marking.js';
import { Flag } from './flags.js';
import type { Inference } from './inference.js';
import { returnedField } from './null-facts.js';

const MIN_DEREFERENCES = 2;
/** A published method may have callers to come, so it takes more to say what it is for. */
const MIN_PUBLISHED_DEREFERENCES = 4;

/** The getter of a field that is only ever unset is judged by most of many callers, not by all. */
const MIN_GETTER_DEREFERENCES = 10;
const MIN_GETTER_SHARE = 0.75;

export class AssertedResults {
  readonly dereferenced = new Set<J.Node>();
  /** Calls whose result goes to a parameter that expects null. */
  readonly tolerated = new Set<J.Node>();
  private readonly passesNull = new Map<MethodSymbol, Flag>();
  private readonly returnsNullLiteral = new Set<MethodSymbol>();

  /** The condition under which a null in `value` makes the result of `method` nullable. */
  noteReturn(method: MethodSymbol, value: J.Expr): Flag {
    if (offersNull(value)) this.returnsNullLiteral.add(method);
    return cached(this.passesNull, method, () => new Flag());
  }

  /** Runs once all bodies are read. Decides first and sets after, so that their order is no matter. */
  settle(inference: Inference): void {
    const passing = [...this.passesNull].filter(([method]) => !this.isAsserted(inference, method));
    for (const [, flag] of passing) inference.solver.set(flag);
  }

  private isAsserted(inference: Inference, method: MethodSymbol): boolean {
    const { analysis, shapes } = inference;
    const { program, usage, boundary } = analysis;
    const { result } = shapes.signature(method);
    if (result.kind !== 'class' && result.kind !== 'array') return false;
    const family = [method, ...program.overriddenMethods(method)];
    const isOpenToOthers = (each: MethodSymbol): boolean =>
      !boundary.isConverted(each) ||
      boundary.isUsedOutside(each) ||
      this.returnsNullLiteral.has(each) ||
      inference.suspicion(shapes.signature(each).result.nullable).value;
    if (
      method.annotations.some(({ name }) => !name.endsWith('Override')) ||
      [...family, ...usage.overridersOf(method)].some(isOpenToOthers)
    )
      return false;

    const relatives = new Set([...family, ...usage.overridersOf(method)]);
    const isForwarded = new Set<J.Node | undefined>([...relatives].map(forwardedCall));
    const calls = [...relatives]
      .flatMap((each) => usage.usesOf(each))
      .map(({ node }) => node)
      .filter((node) => !isForwarded.has(node));
    const count = calls.filter((call) => this.dereferenced.has(call)).length;
    const isTolerated = calls.some((call) => this.tolerated.has(call));
    if (
      count >= Math.max(MIN_GETTER_DEREFERENCES, calls.length * MIN_GETTER_SHARE) &&
      !isTolerated &&
      returnsLateField(analysis, method)
    )
      return true;
    if (family.every((each) => isMarkedNonNull(analysis, each))) {
      // Here the author has said so too, and callers need only not contradict it.
      return count >= MIN_DEREFERENCES && count * 2 >= calls.length && !isTolerated;
    }
    const isPublished = family.some((each) => boundary.isPublished(each));
    return (
      count === calls.length &&
      count >= (isPublished ? MIN_PUBLISHED_DEREFERENCES : MIN_DEREFERENCES)
    );
  }
}

function offersNull(value: J.Expr): boolean {
  if (value.kind === 'Conditional') return offersNull(value.then) || offersNull(value.otherwise);
  return value.kind === 'SwitchExpr' || isNullLiteral(value);
}

/** The call in an override that is just `return (T) super.m();`. */
function forwardedCall(method: MethodSymbol): J.Expr | undefined {
  const [only] = method.declaration?.body?.statements ?? [];
  const value = only?.kind === 'Return' ? only.value : undefined;
  const call = value?.kind === 'Cast' ? value.operand : value;
  return call?.kind === 'Call' && call.receiver?.kind === 'Super' ? call : undefined;
}

function returnsLateField({ usage }: Analysis, method: MethodSymbol): boolean {
  const field = returnedField(method);
  if (!field || field.annotations.length > 0 || usage.isNullTested(field)) return false;
  return usage
    .writesOf(field)
    .every(({ node }) => node.kind === 'Assign' && !offersNull(node.value));
}
