// How control leaves loops and switches.
import type * as J from '../../java/ast.js';
import { canCompleteNormally } from '../../java/attribution/completion.js';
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
  return !last || canCompleteNormally(last);
}
