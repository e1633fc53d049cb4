// The annotations that change code that the author wrote: `@NonNull`, `@Cleanup` and `@Synchronized`.
import type * as J from '../../java/ast.js';
import { isNullLiteral, statementsOf } from '../program/java-types.js';
import { parseStatements } from './generated.js';
import { Lombok, type Target } from './model.js';

export function checkParameters(lombok: Lombok, method: J.MethodDecl): void {
  if (!method.body) return;
  const { statements } = method.body;
  const start = statements[0]?.kind === 'ConstructorCall' ? 1 : 0;
  const checked = alreadyChecked(statements.slice(start));
  const checks = method.parameters
    .filter((each) => lombok.find(each, 'NonNull') && !checked.includes(each.name))
    .map((each) => lombok.checkOf(each, each.name, lombok.typeText(each.typeNode)))
    .join('');
  if (checks) statements.splice(start, 0, ...parseStatements(method, checks));
}

/** Lombok adds no check for a parameter that one of the opening statements checks. */
function alreadyChecked([first, ...rest]: readonly J.Statement[]): string[] {
  if (first?.kind === 'Try' || first?.kind === 'Synchronized')
    return alreadyChecked(first.body.statements);
  const subject = first && checkedBy(first);
  return subject?.kind === 'Name' ? [subject.name, ...alreadyChecked(rest)] : [];
}

function checkedBy(statement: J.Statement): J.Expr | undefined {
  const tested = (test: J.Expr, operator: string): J.Expr | undefined =>
    test.kind === 'Binary' && test.operator === operator && isNullLiteral(test.right)
      ? test.left
      : undefined;
  switch (statement.kind) {
    case 'If':
      return statementsOf(statement.then)[0]?.kind === 'Throw'
        ? tested(statement.condition, '==')
        : undefined;
    case 'Assert':
      return tested(statement.condition, '!=');
    case 'ExprStatement': {
      const call = statement.expr.kind === 'Assign' ? statement.expr.value : statement.expr;
      return call.kind === 'Call' && /^(checkNotNull|requireNonNull)$/.test(call.name)
        ? call.args[0]
        : undefined;
    }
    default:
      return undefined;
  }
}

/** Puts the rest of the scope of each `@Cleanup` variable in a `try` whose `finally` closes it. */
export function addCleanups(lombok: Lombok, statements: J.Statement[]): void {
  for (const [index, local] of [...statements.entries()].reverse()) {
    const annotation = local.kind === 'LocalDecl' && lombok.find(local, 'Cleanup');
    if (!annotation) continue;
    const method = lombok.values(annotation, 'value')?.[0] ?? 'close';
    for (const { name, initializer } of local.declarators.toReversed()) {
      const guard = initializer?.kind === 'New' ? '' : `if (${name} != null)`;
      const [attempt] = parseStatements(
        statements.at(-1) ?? local,
        `try {} finally { ${guard} ${name}.${method}(); }`,
      );
      if (attempt?.kind !== 'Try') continue;
      attempt.start = attempt.body.start = local.end;
      attempt.body.statements = statements.splice(index + 1, Infinity, attempt);
    }
  }
}

/** Wraps the bodies of `@Synchronized` methods, and gives the text of the locks that they need. */
export function addLocks({ lombok, declaration, fields }: Target): string[] {
  const locks = new Set<string>();
  for (const method of declaration.members) {
    const annotation = method.kind === 'MethodDecl' && lombok.find(method, 'Synchronized');
    if (!annotation || !method.body) continue;
    const isShared = method.modifiers.includes('static');
    const [given] = lombok.values(annotation, 'value') ?? [];
    let name = given ?? (isShared ? 'LOCK' : 'lock');
    if (!given) {
      while (new RegExp(`\\b${name}\\b`).test(lombok.text(declaration))) name += '_';
      // An array can be serialized.
      locks.add(`private ${isShared ? 'static' : ''} final Object ${name} = new Object[0];`);
    }
    const isOwn = fields.some((field) => field.name === name && !field.isStatic);
    const [guarded] = parseStatements(method, `synchronized (${isOwn ? 'this.' : ''}${name}) {}`);
    if (guarded?.kind !== 'Synchronized') continue;
    guarded.start = guarded.body.start = method.body.start;
    guarded.body.statements = method.body.statements;
    method.body.statements = [guarded];
  }
  return [...locks];
}
