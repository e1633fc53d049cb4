// Finds arrays that the next statement fills completely, so that their elements need not be nullable:
//   T[] a = new T[n]; for (int i = 0; i < n; i++) a[i] = e;   ->   Array(n) { i -> e }
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import { walk } from '../../../java/walk.js';
import type { Analysis } from '../analysis.js';
import { countingLoop } from '../flow/counting-loops.js';
import { isField, ownVariableOf, statementsOf, variableOf } from '../../program/java-types.js';
import { exactSample, isFilledBy } from './later-filling.js';
import { containsNode } from '../../program/method-references.js';

export interface Filling {
  readonly loop: J.For;
  readonly index: VariableSymbol;
  /** The statements of the loop before its last, which stores `value`. */
  readonly preparation: readonly J.Statement[];
  readonly value: J.Expr;
}

type Dependencies = Pick<Analysis, 'usage' | 'effects'>;

export class FilledArrays {
  private readonly fillings = new Map<J.NewArray, Filling>();
  /** Filled by code that has to stay where it is. */
  private readonly filledLater = new Set<J.Expr>();
  private readonly loops = new Set<J.Statement>();

  constructor(
    private readonly analysis: Dependencies,
    units: Iterable<J.CompilationUnit>,
  ) {
    for (const unit of units) {
      walk(unit, (node) => {
        const { text } = unit.source;
        const sample = node.kind === 'Call' ? exactSample(node, text) : undefined;
        if (sample) this.filledLater.add(sample);
        if (node.kind !== 'Block') return;
        node.statements.forEach((statement, index) => {
          const [array, creation] = createdBy(statement);
          if (!array || creation?.kind !== 'NewArray' || creation.dimensions.length !== 1) return;
          const next = node.statements[index + 1];
          if (next?.kind === 'For') this.match(array, creation, next, text);
          const following = node.statements.slice(index + 1);
          if (isFilledBy(analysis, array, creation, following, text))
            this.filledLater.add(creation);
        });
      });
    }
  }

  fillingOf(creation: J.NewArray): Filling | undefined {
    return this.fillings.get(creation);
  }

  isFilled(creation: J.NewArray): boolean {
    return this.fillings.has(creation) || this.filledLater.has(creation);
  }

  /** The loop has become part of the array's creation. */
  isAbsorbed(statement: J.Statement): boolean {
    return this.loops.has(statement);
  }

  private match(array: VariableSymbol, creation: J.NewArray, loop: J.For, text: string): void {
    const [size] = creation.dimensions;
    const counting = countingLoop(this.analysis, loop);
    if (!size || !counting || counting.start.constant !== 0) return;
    if (counting.operator !== '<' || counting.step !== 1 || counting.guard || counting.companions)
      return;

    const { limit } = counting;
    const isOwnLength =
      limit.kind === 'FieldAccess' &&
      limit.name === 'length' &&
      ownVariableOf(limit.receiver) === array;
    const spelling = (expr: J.Expr): string => text.slice(expr.start, expr.end);
    if (!isOwnLength && spelling(limit) !== spelling(size)) return;

    const body = statementsOf(loop.body);
    const last = body.at(-1);
    const store =
      last?.kind === 'ExprStatement' && last.expr.kind === 'Assign' ? last.expr : undefined;
    if (!store || store.operator || store.target.kind !== 'ArrayAccess') return;
    if (
      ownVariableOf(store.target.array) !== array ||
      variableOf(store.target.index) !== counting.variable
    )
      return;

    const preparation = body.slice(0, -1);
    const escapes = (node: J.Node): boolean =>
      node.kind === 'Break' ||
      node.kind === 'Continue' ||
      node.kind === 'Return' ||
      ((node.kind === 'Name' || node.kind === 'FieldAccess') && variableOf(node) === array);
    if ([...preparation, store.value].some((node) => containsNode(node, escapes))) return;
    // A method could look at a half-filled field, or a handler at a half-filled local.
    if (
      isField(array) &&
      !array.modifiers.has('final') &&
      !this.analysis.effects.isPure(store.value)
    )
      return;
    this.fillings.set(creation, {
      loop,
      index: counting.variable,
      preparation,
      value: store.value,
    });
    this.loops.add(loop);
  }
}

function createdBy(statement: J.Statement): [VariableSymbol?, J.Expr?] {
  if (statement.kind === 'LocalDecl') {
    const last = statement.declarators.at(-1);
    return [last?.symbol, last?.initializer];
  }
  if (statement.kind !== 'ExprStatement' || statement.expr.kind !== 'Assign') return [];
  const variable = ownVariableOf(statement.expr.target);
  return variable && isField(variable) ? [variable, statement.expr.value] : [];
}
