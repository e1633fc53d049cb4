// Where the code shows, short of a null test, that it expects a null or means one.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../../analysis/analysis.js';
import { delegationOf } from '../../analysis/flow/field-initialization.js';
import { isGenerated } from '../../lombok/generated.js';
import { assignedness } from '../../program/definite-assignment.js';
import { isNullLiteral, isStatic } from '../../program/java-types.js';

const TAKES_NULL =
  /^(ofNullable|justOrEmpty|isNull|nonNull|assertNull|requireNonNullElse(Get)?|firstNonNull|default\w+|nullToEmpty|hasText|hasLength)$/;

/** The values that this call is written to find null. */
export function expectedNulls(call: J.Call): readonly J.Expr[] {
  const { name, args, receiver } = call;
  if (/^isNull(OrEmpty)?$/.test(name) && receiver?.kind === 'Call') return receiver.args;
  if (TAKES_NULL.test(name)) return args;
  const namesNull = (arg: J.Expr): boolean =>
    isNullLiteral(arg) ||
    (arg.kind === 'Call' &&
      (arg.name === 'nullValue' || (arg.name === 'is' && arg.args.some(namesNull))));
  return name.startsWith('assert') && args.some(namesNull) ? args : [];
}

/** A `null` is written there, which `!!` could only turn into a failure. */
export function spellsNull(value: J.Expr): boolean {
  if (value.kind === 'Conditional') return spellsNull(value.then) || spellsNull(value.otherwise);
  if (value.kind === 'Cast') return spellsNull(value.operand);
  return value.kind === 'SwitchExpr' || value.kind === 'Assign' || isNullLiteral(value);
}

/** What a builder is not given is meant to stay null. */
export function isOptionalSetting({ owner }: VariableSymbol): boolean {
  return owner.name.endsWith('Builder');
}

/** Only a constructor that is there for a framework, such as JPA's, leaves it unset. */
export function isSetByRealConstructors({ usage }: Analysis, field: VariableSymbol): boolean {
  const roots = field.owner.constructors.filter((each) => delegationOf(each)?.target !== 'this');
  const real = roots.filter((each) => each.parameters.length > 0 || usage.usesOf(each).length > 0);
  return (
    !isStatic(field) &&
    real.length > 0 &&
    real.every(
      ({ declaration }) =>
        declaration?.body &&
        !isGenerated(declaration) &&
        assignedness(field, [declaration.body]).isAlwaysSet,
    )
  );
}
