import type * as J from '../../ast.js';
import { capture } from '../../model/capture.js';
import { mentions } from '../../model/substitution.js';
import { isIdentical } from '../../model/type-equality.js';
import { UNKNOWN } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import { analyze, finishAgainst, finishAlone } from '../expressions.js';
import { attributeQualifier } from '../names.js';
import { type Operand, typed } from '../operand.js';
import { enclosingClasses, type Scope } from '../scope.js';
import { resolveTypes } from '../type-nodes.js';
import { type Candidate, candidateOf, methodCandidates } from './candidates.js';
import { invoke } from './invocation.js';
import { selectOverload, takesCount } from './overloads.js';

type Invoking = Pick<J.Call, 'args'> & { readonly typeArgs?: readonly J.TypeNode[] };

/**
 * Chooses among the candidates and checks the arguments. `finish` gets the outcome when it is
 * final, which may be long after this returns, and gives the type of the expression.
 */
export function applyCandidates(
  candidates: readonly Candidate[],
  node: Invoking,
  scope: Scope,
  finish: (resolved: J.ResolvedCall | undefined) => JavaType,
  expr?: J.Expr,
): Operand {
  const { model } = scope;
  const typeArgs = resolveTypes(node.typeArgs ?? [], scope);
  const args = node.args.map((arg) => analyze(arg, scope));
  const selection = selectOverload(candidates, typeArgs, args, model);
  if (!selection) {
    for (const arg of args) finishAgainst(arg, UNKNOWN, scope);
    return typed(finish(undefined));
  }
  const invocation = invoke(selection, typeArgs, args, model);
  scope.thrown?.push(...invocation.thrown);
  if (invocation.isPoly) {
    invocation.session.onSolved(() => finish(invocation.resolved()));
    return { kind: 'invocation', expr, invocation };
  }
  invocation.session.solve();
  return typed(finish(invocation.resolved()));
}

/** Walks a chain of calls in a loop, because it is as deep as it is long. */
export function analyzeCall(last: J.Call, scope: Scope): Operand {
  const earlier: J.Call[] = [];
  let start = last.receiver;
  for (; start?.kind === 'Call'; start = start.receiver) earlier.push(start);
  let receiver = start && attributeQualifier(start, scope);
  for (const call of earlier.reverse()) {
    receiver = finishAlone(analyzeLink(call, receiver, scope), scope);
  }
  return analyzeLink(last, receiver, scope);
}

function analyzeLink(call: J.Call, receiver: JavaType | undefined, scope: Scope): Operand {
  const candidates = receiver
    ? methodCandidates(receiver, call.name, scope, call.receiver?.kind === 'Super')
    : unqualifiedCandidates(call, scope);
  const finish = (resolved: J.ResolvedCall | undefined): JavaType => {
    call.resolved = resolved;
    const type = resolved?.returnType ?? agreedResult(candidates, call, receiver, scope);
    return (call.type = capture(type, scope.model.hierarchy));
  };
  return applyCandidates(candidates, call, scope, finish, call);
}

function unqualifiedCandidates(call: J.Call, scope: Scope): Candidate[] {
  const { model } = scope;
  for (const owner of enclosingClasses(scope)) {
    const methods = model.members.methodsNamed(owner, call.name);
    if (methods.length === 0) continue;
    call.foundIn = owner;
    return methods.map((method) => candidateOf(method, owner.thisType, model));
  }
  const imported = scope.file.findMethods(call.name);
  return imported.map((method) => candidateOf(method, method.owner.thisType, model));
}

/** The overload of `builder.append(unknown)` is not known, but its result is. */
function agreedResult(
  candidates: readonly Candidate[],
  call: J.Call,
  receiver: JavaType | undefined,
  scope: Scope,
): JavaType {
  const { hierarchy } = scope.model;
  const site = receiver ? hierarchy.upperBound(receiver) : call.foundIn?.thisType;
  if (site?.kind === 'class' && hierarchy.hasUnknownAncestor(site.symbol)) return UNKNOWN;
  const [first, ...others] = candidates
    .filter((candidate) => takesCount(candidate, call.args.length))
    .map(({ method }) => method.returnType);
  if (!first || mentions(first, () => true)) return UNKNOWN;
  return others.every((other) => isIdentical(first, other)) ? first : UNKNOWN;
}
