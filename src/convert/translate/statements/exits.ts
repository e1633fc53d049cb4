// A `break`, `yield` or lambda's `return` first becomes a labelled return. Those that only end their
// block are then dropped, so that most blocks need no label:
//   if (a) { f(); return@l }; g()   ->   if (a) { f() } else { g() }
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { containsNode } from '../../../kotlin/walk.js';

type IsExit = (node: K.Node) => boolean;

function statementsIn(body: K.Body): K.Statement[] {
  return body.kind === 'Block' ? body.statements : [body];
}

function neverCompletes(statements: readonly K.Statement[]): boolean {
  const last = statements.at(-1);
  switch (last?.kind) {
    case 'Return':
    case 'Throw':
    case 'Break':
    case 'Continue':
      return true;
    case 'If':
      return (
        last.otherwise !== undefined &&
        neverCompletes(statementsIn(last.then)) &&
        neverCompletes(statementsIn(last.otherwise))
      );
    default:
      return false;
  }
}

/** Changes `statements` in place. With `restructure`, an early exit under an `if` is removed too. */
export function dropFinalExits(
  statements: K.Statement[],
  isExit: IsExit,
  restructure = false,
): void {
  if (restructure) absorbRest(statements, isExit);
  const last = statements.at(-1);
  if (!last) return;
  const within = (body: K.Body): K.Body => {
    const inner = statementsIn(body);
    dropFinalExits(inner, isExit, restructure);
    const [only] = inner;
    if (body.kind === 'Block') return body;
    return only && inner.length === 1 ? only : build.block(inner);
  };
  switch (last.kind) {
    case 'Return':
      if (!isExit(last)) return;
      statements.pop();
      if (last.value) statements.push(inheritTrivia(last.value, last));
      else keepComments(last, statements.at(-1));
      return last.value ? undefined : dropFinalExits(statements, isExit, restructure);
    case 'If':
      last.then = within(last.then);
      last.otherwise &&= within(last.otherwise);
      return tidy(last);
    case 'When':
      for (const branch of last.branches) branch.body = within(branch.body);
      return;
    case 'Try':
      for (const { body } of [last, ...last.catches]) within(body);
      return;
    default:
  }
}

function inheritTrivia(value: K.Expr, exit: K.Return): K.Expr {
  if (exit.leading) value.leading = [...exit.leading, ...(value.leading ?? [])];
  if (exit.trailing) value.trailing = [...(value.trailing ?? []), ...exit.trailing];
  value.blankLineBefore = exit.blankLineBefore;
  return value;
}

function keepComments(exit: K.Return, previous: K.Statement | undefined): void {
  const comments = [...(exit.leading ?? []), ...(exit.trailing ?? [])];
  if (previous && comments.length > 0)
    previous.trailing = [...(previous.trailing ?? []), ...comments];
}

const isEmpty = (body: K.Body): boolean =>
  body.kind === 'Block' && body.statements.length === 0 && !body.dangling;

function tidy(branch: K.If): void {
  if (!branch.otherwise) return;
  if (isEmpty(branch.otherwise)) {
    branch.otherwise = undefined;
  } else if (isEmpty(branch.then)) {
    [branch.condition, branch.then, branch.otherwise] = [
      build.not(branch.condition),
      branch.otherwise,
      undefined,
    ];
  }
}

/** Moves what follows an `if` that exits into its other branch. */
function absorbRest(statements: K.Statement[], isExit: IsExit): void {
  const index = statements.findIndex((statement) => containsNode(statement, isExit));
  const branch = statements[index];
  const rest = statements.slice(index + 1);
  const [next] = rest;
  if (branch?.kind !== 'If' || !next) return;
  if (rest.length === 1 && next.kind === 'Return' && isExit(next) && !next.value) return;
  const otherwise = branch.otherwise ? statementsIn(branch.otherwise) : [];
  const declares = (body: readonly K.Statement[]): boolean =>
    body.some(({ kind }) => kind === 'Property');
  if (neverCompletes(statementsIn(branch.then)) && !declares(otherwise)) {
    const [only, ...others] = [...otherwise, ...rest];
    if (only) only.blankLineBefore = false;
    branch.otherwise = build.block(only ? [only, ...others] : []);
    if (branch.then.kind !== 'Block') branch.then = build.block([branch.then]);
  } else if (neverCompletes(otherwise) && !declares(statementsIn(branch.then))) {
    branch.then = build.block([...statementsIn(branch.then), ...rest]);
  } else {
    return;
  }
  statements.length = index + 1;
}
