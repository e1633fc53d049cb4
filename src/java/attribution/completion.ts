// Whether a statement can complete normally (JLS 14.22). It goes by syntax alone, since the shape
// of a lambda's body is needed before the body can be attributed.
import type * as J from '../ast.js';

/** The statements directly inside one, apart from those in expressions and local classes. */
function substatements(statement: J.Statement): readonly J.Statement[] {
  switch (statement.kind) {
    case 'Block':
      return statement.statements;
    case 'If':
      return statement.otherwise ? [statement.then, statement.otherwise] : [statement.then];
    case 'While':
    case 'DoWhile':
    case 'For':
    case 'ForEach':
    case 'Synchronized':
    case 'Labeled':
      return [statement.body];
    case 'Switch':
      return statement.cases.flatMap((switchCase) => switchCase.body);
    case 'Try': {
      const { body, catches, finalizer } = statement;
      return [body, ...catches.map((clause) => clause.body), ...(finalizer ? [finalizer] : [])];
    }
    default:
      return [];
  }
}

export function isLoop({ kind }: J.Statement): boolean {
  return kind === 'While' || kind === 'DoWhile' || kind === 'For' || kind === 'ForEach';
}

function findStatement(
  roots: readonly J.Statement[],
  matches: (statement: J.Statement) => boolean,
  enters: (statement: J.Statement) => boolean = () => true,
): J.Statement | undefined {
  const pending = [...roots];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (matches(next)) return next;
    if (enters(next)) for (const child of substatements(next)) pending.push(child);
  }
  return undefined;
}

/** Whether a `break` without a label leaves this loop or switch. */
export function isLeftByBreak(statement: J.Statement): boolean {
  const found = findStatement(
    substatements(statement),
    (inner) => inner.kind === 'Break' && inner.label === undefined,
    (inner) => !isLoop(inner) && inner.kind !== 'Switch',
  );
  return found !== undefined;
}

function isAlwaysTrue(condition: J.Expr | undefined): boolean {
  if (!condition) return true;
  return (condition.kind === 'Literal' ? condition.value : condition.constant) === true;
}

function lastCompletes(statements: readonly J.Statement[]): boolean {
  const last = statements.at(-1);
  return !last || canCompleteNormally(last);
}

export function canCompleteNormally(statement: J.Statement): boolean {
  switch (statement.kind) {
    case 'Return':
    case 'Throw':
    case 'Break':
    case 'Continue':
    case 'Yield':
      return false;
    case 'Block':
      return lastCompletes(statement.statements);
    case 'Synchronized':
      return canCompleteNormally(statement.body);
    case 'If': {
      let branch: J.Statement | undefined = statement;
      for (; branch?.kind === 'If'; branch = branch.otherwise) {
        if (canCompleteNormally(branch.then)) return true;
      }
      return !branch || canCompleteNormally(branch);
    }
    case 'While':
    case 'For':
      return !isAlwaysTrue(statement.condition) || isLeftByBreak(statement);
    case 'DoWhile':
      if (isLeftByBreak(statement)) return true;
      return !isAlwaysTrue(statement.condition) && reachesCondition(statement.body);
    case 'Labeled': {
      const leaves = (inner: J.Statement): boolean =>
        inner.kind === 'Break' && inner.label === statement.label;
      return canCompleteNormally(statement.body) || !!findStatement([statement.body], leaves);
    }
    case 'Switch':
      return switchCompletes(statement);
    case 'Try':
      if (statement.finalizer && !canCompleteNormally(statement.finalizer)) return false;
      return [statement, ...statement.catches].some(({ body }) => canCompleteNormally(body));
    default:
      return true;
  }
}

function reachesCondition(body: J.Statement): boolean {
  const continues = (inner: J.Statement): boolean => inner.kind === 'Continue';
  return canCompleteNormally(body) || !!findStatement([body], continues, (inner) => !isLoop(inner));
}

function switchCompletes(statement: J.Switch): boolean {
  const { cases } = statement;
  const demandsCoverage = (label: J.Expr | J.Pattern): boolean =>
    label.kind === 'Literal' ? label.literalKind === 'null' : label.kind.endsWith('Pattern');
  const isExhaustive = cases.some((each) => each.isDefault || each.labels.some(demandsCoverage));
  if (!isExhaustive || isLeftByBreak(statement)) return true;
  return cases.some((each) => (each.isArrow || each === cases.at(-1)) && lastCompletes(each.body));
}

export interface LambdaShape {
  readonly fitsVoid: boolean;
  readonly fitsValue: boolean;
}

const STATEMENT_EXPRESSIONS = new Set<J.Expr['kind']>(['Call', 'New', 'Assign', 'Increment']);

/** JLS 15.27.2. */
export function lambdaShape({ body }: J.Lambda): LambdaShape {
  if (body.kind !== 'Block') {
    return {
      fitsVoid: STATEMENT_EXPRESSIONS.has(body.kind) && !body.parenthesized,
      fitsValue: true,
    };
  }
  const exit = findStatement([body], (statement) => statement.kind === 'Return');
  if (exit?.kind === 'Return') return { fitsVoid: !exit.value, fitsValue: !!exit.value };
  return { fitsVoid: true, fitsValue: !canCompleteNormally(body) };
}
