import type * as K from '../../kotlin/ast.js';
import { invocationOf } from '../../kotlin/flow/contracts.js';
import { containsNode } from '../../kotlin/walk.js';
import { has } from '../classes/members.js';
import { calleeName, isLibraryNameHidden, libraryCall } from '../code/calls.js';
import { type Rule, type RuleContext, type Facts, replace } from '../engine/index.js';

export const coroutinePitfall: Rule = {
  id: 'coroutine-pitfall',
  summary:
    'Finds `GlobalScope`, a blocking call in a `suspend` function, and a swallowed `CancellationException`.',
  unsafeWhen: '`delay` lets other coroutines run, and can be cancelled',
  phase: 'declarations',
  isPitfall: true,
  examples: [
    {
      before: `suspend fun poll() {
    Thread.sleep(100)
}`,
    },
  ],
  visitors: { Name: checkGlobalScope, Call: checkBlocking, Try: checkCancellation },
};

const COROUTINES = 'kotlinx.coroutines';

function importsCoroutines(file: K.File): boolean {
  return file.imports.some(({ path }) => path.startsWith(`${COROUTINES}.`));
}

function checkGlobalScope(node: K.Name, { facts, file, report }: RuleContext): void {
  if (node.name !== 'GlobalScope' || node.symbol?.origin === 'project' || !importsCoroutines(file))
    return;
  const optsIn = (outer: K.Node): boolean =>
    'annotations' in outer &&
    (outer.annotations ?? []).some((annotation) =>
      containsNode(annotation, (part) => 'name' in part && part.name === 'DelicateCoroutinesApi'),
    );
  if ([...facts.ancestors(node)].some(optsIn)) return;
  report({
    node,
    message:
      'Nothing cancels or awaits the work of `GlobalScope`. Use a scope that ends with its owner.',
  });
}

/** It runs as a part of a `suspend` function. A lambda that is not inlined may run on another thread. */
function isInSuspendFunction(node: K.Node, facts: Facts): boolean {
  for (const outer of facts.ancestors(node)) {
    if (outer.kind === 'Function') return has(outer, 'suspend');
    if (
      outer.kind === 'Class' ||
      (outer.kind === 'Lambda' && invocationOf(outer, facts) === 'escaping')
    )
      break;
  }
  return false;
}

function checkBlocking(node: K.Call, { facts, file, report }: RuleContext): void {
  const symbol = facts.symbolOf(node);
  const isSleep = symbol?.qualifiedName === 'java.lang.Thread.sleep';
  const isRunBlocking = !symbol && calleeName(node) === 'runBlocking' && importsCoroutines(file);
  if ((!isSleep && !isRunBlocking) || !isInSuspendFunction(node, facts)) return;
  if (isRunBlocking)
    return report({
      node,
      message:
        '`runBlocking` blocks the thread of this `suspend` function. Call the code directly, or use `withContext`.',
    });
  const canDelay =
    node.args.length === 1 && importsCoroutines(file) && !isLibraryNameHidden('delay', node, facts);
  report({
    node,
    message: '`Thread.sleep` blocks the thread of this `suspend` function. Use `delay`.',
    fix: canDelay
      ? [replace(node, libraryCall(`${COROUTINES}.delay`, { args: node.args }))]
      : undefined,
    unsafe: '`delay` lets other coroutines run, and can be cancelled',
  });
}

const ABOVE_CANCELLATION =
  /^(Throwable|Exception|RuntimeException|IllegalStateException|CancellationException)$/;

function checkCancellation(node: K.Try, { facts, report }: RuleContext): void {
  const nameOf = ({ parameter: { typeRef } }: K.Catch): string =>
    typeRef?.kind === 'NamedType' ? (typeRef.name.split('.').at(-1) ?? '') : '';
  const handler = node.catches.find((each) => ABOVE_CANCELLATION.test(nameOf(each)));
  if (!handler || !isInSuspendFunction(node, facts)) return;
  if (!containsNode(node.body, (each) => suspends(each, facts)) || passesOn(handler, facts)) return;
  report({
    node: handler.parameter,
    message:
      'This `catch` swallows the `CancellationException` that ends the coroutine. Rethrow it.',
  });
}

function suspends(node: K.Node, facts: Facts): boolean {
  if (node.kind !== 'Call') return false;
  const symbol = facts.symbolOf(node);
  const callee = facts.declarationOf(symbol);
  const isSuspending =
    callee?.kind === 'Function'
      ? has(callee, 'suspend')
      : !symbol &&
        /^(delay|await|awaitAll|withContext|coroutineScope|collect|emit)$/.test(
          calleeName(node) ?? '',
        );
  return isSuspending && isInSuspendFunction(node, facts);
}

/** It throws, asks whether the coroutine is still active, or hands the exception to more than a log. */
function passesOn({ body, parameter }: K.Catch, facts: Facts): boolean {
  const checks = (node: K.Node): boolean =>
    node.kind === 'Throw' ||
    ('name' in node && /^(ensureActive|isActive|CancellationException)$/.test(node.name ?? ''));
  const isHandedOn = (use: K.Node): boolean => {
    const parent = facts.parent(use);
    const call = parent?.kind === 'Argument' ? facts.parent(parent) : undefined;
    if (call?.kind === 'Call')
      return !/^([dweiv]|log\w*|debug|info|warn\w*|error|println)$/.test(calleeName(call) ?? '');
    return (
      parent?.kind !== 'StringTemplate' &&
      !(
        parent?.kind === 'MemberAccess' &&
        /^(message|localizedMessage|printStackTrace|toString)$/.test(parent.name)
      )
    );
  };
  return containsNode(body, checks) || facts.usesOf(parameter.symbol).some(isHandedOn);
}
