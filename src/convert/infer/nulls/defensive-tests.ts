// A field that no null can reach, and that most code uses unchecked, is tested only out of caution.
// Such a test is no evidence: believing it would put `!!` on every other use.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import type { Analysis } from '../../analysis/analysis.js';
import { isObject, isSerializable, isStatic, ownVariableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import type { Flag, Solver } from '../shapes/flags.js';

const MIN_UNGUARDED_USES = 3;

export class DefensiveTests {
  private readonly tests: { field: VariableSymbol; nullable: Flag }[] = [];
  private readonly unguarded = new Map<VariableSymbol, number>();

  noteTest(field: VariableSymbol, nullable: Flag): void {
    this.tests.push({ field, nullable });
  }

  noteUnguarded(field: VariableSymbol): void {
    this.unguarded.set(field, (this.unguarded.get(field) ?? 0) + 1);
  }

  /** Once all bodies are read, the tests that were meant count after all. */
  settle(solver: Solver): void {
    for (const { field, nullable } of this.tests) {
      if ((this.unguarded.get(field) ?? 0) < MIN_UNGUARDED_USES) solver.set(nullable);
    }
  }
}

/** A field of a plain `T` holds null when its `T` is nullable, so a test of it asks for no `T?`. */
export function admitsNullAsDeclared(analysis: Analysis, field: VariableSymbol): boolean {
  const { type } = field;
  if (field.role !== 'field' || type.kind !== 'variable' || type.symbol.bounds.length > 0)
    return false;
  if (analysis.nonNullParameters.has(type.symbol) || analysis.exposure.keeps(field, 'nulls'))
    return false;
  return (
    field.annotations.length === 0 &&
    analysis.boundary.isConverted(field) &&
    analysis.fields.of(field) === 'constructor'
  );
}

/** A test in `method` may be mere caution: no code out of sight sees the field unset, or sets it. */
export function mayBeDefensive(
  analysis: Analysis,
  field: VariableSymbol,
  method: MethodSymbol | undefined,
): boolean {
  const { owner } = field;
  if (field.role !== 'field' || isStatic(field) || field.type.kind !== 'class') return false;
  const annotations = [...field.annotations, ...owner.annotations];
  if (annotations.some(({ name }) => !name.startsWith('java.lang.'))) return false;

  // Generators test every field in these, and those are about what a stream may lack.
  const isRoutine = /^(equals|hashCode|readObject|readResolve)$/.test(method?.name ?? '');
  if (!isRoutine && (!isOwnHierarchy(owner) || isSerializable(analysis.program, owner)))
    return false;
  if (analysis.exposure.keeps(field, 'nulls')) return false;
  const { boundary, fields } = analysis;
  return (
    boundary.isConverted(field) &&
    !boundary.isWrittenOutside(field) &&
    fields.of(field) === 'constructor' &&
    !isTestedDuringConstruction(field)
  );
}

/** No library constructor runs first, which could call an override while the field is unset. */
function isOwnHierarchy({ superclass }: ClassSymbol): boolean {
  if (!superclass || isObject(superclass)) return true;
  return (
    superclass.kind === 'class' &&
    superclass.symbol.declaration !== undefined &&
    isOwnHierarchy(superclass.symbol)
  );
}

/** A final field counts as set by its constructor even if a method that it calls looks first. */
function isTestedDuringConstruction(field: VariableSymbol): boolean {
  return field.owner.constructors.some(({ declaration }) => {
    const statements = declaration?.body?.statements ?? [];
    const index = statements.findIndex(
      (each) =>
        each.kind === 'ExprStatement' &&
        each.expr.kind === 'Assign' &&
        ownVariableOf(each.expr.target) === field,
    );
    return statements.slice(0, index + 1).some((each) => containsNode(each, seesInstance));
  });
}

function seesInstance(node: J.Node): boolean {
  if (node.kind === 'Call' && !node.receiver)
    return !node.resolved || !isStatic(node.resolved.method);
  if (node.kind === 'Call' && node.receiver?.kind === 'This') return true;
  return (
    (node.kind === 'Call' || node.kind === 'New') && node.args.some(({ kind }) => kind === 'This')
  );
}
