// Conditionals (JLS 15.25) and switch expressions (JLS 15.28).
import type * as J from '../ast.js';
import { capture } from '../model/capture.js';
import { lub } from '../model/lattice.js';
import { fitsIn, promoted, unboxed, widensTo } from '../model/primitives.js';
import { isIdentical } from '../model/type-equality.js';
import { PRIMITIVES, UNKNOWN } from '../model/type-factory.js';
import type { JavaType, PrimitiveType } from '../model/types.js';
import { convertConstant } from './constants.js';
import { analyze, attributeCondition, finishAlone } from './expressions.js';
import type { Model } from './model.js';
import type { ChoiceOperand, Operand } from './operand.js';
import { bindingsOf } from './patterns.js';
import { declare, type Scope } from './scope.js';
import { attributeCases } from './switches.js';

export function analyzeConditional(expr: J.Conditional, scope: Scope): Operand {
  attributeCondition(expr.condition, scope);
  const { whenTrue, whenFalse } = bindingsOf(expr.condition);
  const branches = [
    analyze(expr.then, declare(scope, whenTrue)),
    analyze(expr.otherwise, declare(scope, whenFalse)),
  ];
  const choice: ChoiceOperand = { kind: 'choice', expr, branches };
  const isStandalone = branches.every(isPrimitiveOrBox);
  const isConstant = [expr.condition, expr.then, expr.otherwise].every(
    (part) => part.constant !== undefined,
  );
  if (!isStandalone && !isConstant) return choice;

  const type = finishChoice(choice, scope);
  if (isConstant) {
    const chosen = expr.condition.constant ? expr.then : expr.otherwise;
    expr.constant = convertConstant(chosen.constant, type);
  }
  const isOfOneType = isStandalone || expr.constant !== undefined;
  return isOfOneType ? { kind: 'typed', type, constant: expr.constant } : choice;
}

/** As in javac, `null` counts: `flag ? 1 : null` is an `Integer` whatever its target. */
function isPrimitiveOrBox(operand: Operand): boolean {
  if (operand.kind !== 'typed') return false;
  const { type } = operand;
  if (type.kind === 'variable' || type.kind === 'captured') return false;
  return type.kind === 'null' || unboxed(type) !== undefined;
}

export function analyzeSwitch(expr: J.SwitchExpr, scope: Scope): Operand {
  const branches: Operand[] = [];
  const sink = (value: J.Expr, inner: Scope): void => void branches.push(analyze(value, inner));
  attributeCases(expr, { ...scope, jumps: undefined, yields: { target: expr, sink } });
  return { kind: 'choice', expr, branches };
}

/** Completes a choice that has no target: its type comes from its branches. */
export function finishChoice(choice: ChoiceOperand, scope: Scope): JavaType {
  for (const branch of choice.branches) finishAlone(branch, scope);
  return (choice.expr.type = typeFromBranches(choice, scope.model));
}

/** The branches must be complete. */
export function typeFromBranches({ branches }: ChoiceOperand, model: Model): JavaType {
  const types = branches.map(
    (branch) => (branch.kind === 'typed' ? branch.type : branch.expr?.type) ?? UNKNOWN,
  );
  const [first] = types;
  if (!first) return UNKNOWN;
  if (types.every((type) => isIdentical(type, first))) return first;
  const primitives = types.flatMap((type) => unboxed(type) ?? []);
  const numeric = primitives.length === types.length && commonPrimitive(primitives, branches);
  if (numeric) return numeric;
  const boxed = types.map((type) => model.hierarchy.boxed(type));
  return capture(lub(boxed, model), model.hierarchy);
}

function commonPrimitive(
  types: readonly PrimitiveType[],
  branches: readonly Operand[],
): PrimitiveType | undefined {
  if (types.every(({ name }) => name === 'boolean')) return PRIMITIVES.boolean;
  if (types.some(({ name }) => name === 'boolean')) return undefined;
  const holdsAll = (narrow: PrimitiveType): boolean =>
    types.every(({ name }, index) => {
      const branch = branches[index];
      const constant = branch?.kind === 'typed' && name === 'int' ? branch.constant : undefined;
      if (typeof constant === 'number') return fitsIn(constant, narrow.name);
      return widensTo(name, narrow.name);
    });
  const narrow = [PRIMITIVES.byte, PRIMITIVES.short, PRIMITIVES.char].find(
    (candidate) => types.some(({ name }) => name === candidate.name) && holdsAll(candidate),
  );
  return narrow ?? promoted(...new Set(types));
}
