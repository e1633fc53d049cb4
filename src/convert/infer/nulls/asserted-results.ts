// When the callers of a method all dereference its result, a null there can only end in
// NullPointerException. One `!!` in the method then does the work of one in each caller.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../../analysis/analysis.js';
import { cached, isNullLiteral } from '../../program/java-types.js';
import { isMarkedNonNull } from '../../analysis/nulls/null-marking.js';
import { Flag } from '../shapes/flags.js';
import type { Inference } from '../inference.js';
import { returnedField } from './null-facts.js';

const MIN_DEREFERENCES = 2;
/** A published method may have callers to come, so it takes more to say what it is for. */
const MIN_PUBLISHED_DEREFERENCES = 4;

/** The getter of a field that is only ever unset is judged by most of many callers, not by all. */
const MIN_GETTER_DEREFERENCES = 10;
const MIN_GETTER_SHARE = 0.75;

/** `proved`: every caller dereferences the result. `assumed`: most do, and none expects a null. */
type Verdict = 'proved' | 'assumed' | undefined;

export class AssertedResults {
  readonly dereferenced = new Set<J.Node>();
  /** Calls whose result goes to a parameter that expects null. */
  readonly tolerated = new Set<J.Node>();
  private readonly returns = new Map<MethodSymbol, { passesNull: Flag; values: J.Expr[] }>();

  /** The condition under which a null in `value` makes the result of `method` nullable. */
  noteReturn(method: MethodSymbol, value: J.Expr): Flag {
    const known = cached(this.returns, method, () => ({
      passesNull: new Flag(),
      values: [] as J.Expr[],
    }));
    known.values.push(value);
    return known.passesNull;
  }

  /** Runs once all bodies are read. Decides first and sets after, so that their order is no matter. */
  settle(inference: Inference): void {
    const passing: Flag[] = [];
    for (const [method, { passesNull, values }] of this.returns) {
      const verdict = this.mayAssert(inference, method)
        ? this.judge(inference.analysis, method)
        : undefined;
      if (!verdict) passing.push(passesNull);
      for (const value of verdict === 'assumed' ? values : [])
        inference.assumptions.set(
          value,
          `most callers of ${method.name} dereference its result, and none tests it`,
        );
    }
    for (const flag of passing) inference.solver.set(flag);
  }

  /** All its callers are in sight, and nothing says that null is one of its answers. */
  private mayAssert(inference: Inference, method: MethodSymbol): boolean {
    const { analysis, shapes } = inference;
    const { kind } = shapes.signature(method).result;
    if (kind !== 'class' && kind !== 'array') return false;
    if (method.annotations.some(({ name }) => !name.endsWith('Override'))) return false;
    return familyOf(analysis, method).every(
      (each) =>
        analysis.boundary.isConverted(each) &&
        !analysis.boundary.isUsedOutside(each) &&
        !analysis.boundary.isPropertyToKotlin(each) &&
        !this.returns.get(each)?.values.some(offersNull) &&
        !inference.suspicion(shapes.signature(each).result.nullable).value,
    );
  }

  private judge(analysis: Analysis, method: MethodSymbol): Verdict {
    const family = familyOf(analysis, method);
    const forwarded = new Set<J.Node | undefined>(family.map(forwardedCall));
    const calls = family
      .flatMap((each) => analysis.usage.usesOf(each))
      .map(({ node }) => node)
      .filter((node) => !forwarded.has(node));
    const count = calls.filter((call) => this.dereferenced.has(call)).length;
    if (count < MIN_DEREFERENCES || calls.some((call) => this.tolerated.has(call)))
      return undefined;
    // In null-marked code the author has said so too, and callers need only not contradict it.
    const isMarked = family.every((each) => isMarkedNonNull(analysis, each));
    if (count === calls.length) {
      const isPublished = family.some((each) => analysis.boundary.isPublished(each));
      return isMarked || !isPublished || count >= MIN_PUBLISHED_DEREFERENCES ? 'proved' : undefined;
    }
    const isLateGetter =
      count >= Math.max(MIN_GETTER_DEREFERENCES, calls.length * MIN_GETTER_SHARE) &&
      returnsLateField(analysis, method);
    return isLateGetter || (isMarked && count * 2 >= calls.length) ? 'assumed' : undefined;
  }
}

function familyOf({ program, usage }: Analysis, method: MethodSymbol): MethodSymbol[] {
  return [method, ...program.overriddenMethods(method), ...usage.overridersOf(method)];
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
