// Whether control can leave a statement at its end, and which jumps leave it otherwise (JLS 14.22).
import type * as J from '../../java/ast.js';
import { forEachChild, isPattern } from '../../java/walk.js';
import { cached } from './java-types.js';

const jumpCache = new WeakMap<J.Node, (J.Jump | J.Yield)[]>();

/** The `break`s, `continue`s or `yield`s whose target is this node. */
export function jumpsTo(target: J.Statement | J.SwitchExpr): readonly (J.Jump | J.Yield)[] {
  return cached(jumpCache, target, () => {
    const jumps: (J.Jump | J.Yield)[] = [];
    const visit = (node: J.Node): void => {
      if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return;
      const isJump = node.kind === 'Break' || node.kind === 'Continue' || node.kind === 'Yield';
      if (isJump && node.target === target) jumps.push(node);
      forEachChild(node, visit);
    };
    forEachChild(target, visit);
    return jumps;
  });
}

export function hasJump(target: J.Statement, kind: 'Break' | 'Continue'): boolean {
  return jumpsTo(target).some((jump) => jump.kind === kind);
}

export function isEndless(loop: J.While | J.For): boolean {
  return !loop.condition || loop.condition.constant === true;
}

/** Java demands that such a switch covers every value. */
export function isExhaustive(node: J.Switch | J.SwitchExpr): boolean {
  if (node.kind === 'SwitchExpr') return true;
  return node.cases.some(
    ({ isDefault, labels }) =>
      isDefault || labels.some((label) => isPattern(label) || label.type?.kind === 'null'),
  );
}

export function allComplete(statements: readonly J.Statement[]): boolean {
  const last = statements.at(-1);
  return !last || completes(last);
}

export function completes(statement: J.Statement): boolean {
  switch (statement.kind) {
    case 'Return':
    case 'Throw':
    case 'Break':
    case 'Continue':
    case 'Yield':
      return false;
    case 'Block':
      return allComplete(statement.statements) || hasJump(statement, 'Break');
    case 'Labeled':
      return completes(statement.body) || hasJump(statement.body, 'Break');
    case 'If':
      return !statement.otherwise || completes(statement.then) || completes(statement.otherwise);
    case 'While':
    case 'For':
      return !isEndless(statement) || hasJump(statement, 'Break');
    case 'DoWhile': {
      const reachesTest = completes(statement.body) || hasJump(statement, 'Continue');
      return (reachesTest && !isEndless(statement)) || hasJump(statement, 'Break');
    }
    case 'Switch':
      if (!isExhaustive(statement) || hasJump(statement, 'Break')) return true;
      return statement.cases.some(
        ({ isArrow, body }, index) =>
          (isArrow || index === statement.cases.length - 1) && allComplete(body),
      );
    case 'Synchronized':
      return completes(statement.body);
    case 'Try':
      if (statement.finalizer && !completes(statement.finalizer)) return false;
      return completes(statement.body) || statement.catches.some(({ body }) => completes(body));
    case 'LocalDecl':
    case 'ClassDecl':
    case 'ExprStatement':
    case 'ConstructorCall':
    case 'ForEach':
    case 'Assert':
    case 'Empty':
      return true;
  }
}
