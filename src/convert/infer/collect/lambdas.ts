// A lambda takes the shapes of its parameters and result from the interface that it implements.
import type * as J from '../../../java/ast.js';
import { expandedReference } from '../../program/method-references.js';
import { Body } from './body.js';
import { collectReceiver, nonNull } from './expressions.js';
import { collectReturn, collectStatement, enterParameter } from './statements.js';
import { NEVER } from '../shapes/flags.js';
import type { Value } from '../inference.js';
import { instantiate, ownTypeArguments } from '../shapes/members.js';
import { UNKNOWN_SHAPE, withNullable, type ClassShape, type Shape } from '../shapes/shape.js';

export function collectLambda(body: Body, lambda: J.Lambda, hint: Shape | undefined): Value {
  const { inference } = body;
  const { descriptor } = lambda;
  const bound = expandedReference(lambda)?.bound;
  if (bound) {
    const receiver = collectReceiver(body, bound.value);
    inference.shapes.declare(bound.variable, withNullable(receiver.shape, NEVER));
  }
  const target = descriptor && functionalShape(body, descriptor, hint);
  const seen = target && inference.algebra.asSuper(target, descriptor.method.owner);
  // A reference may implement a generic method, and is then generic itself.
  const signature =
    descriptor &&
    instantiate(inference, descriptor.method, seen, ownTypeArguments(descriptor.method));
  if (signature) inference.lambdas.set(lambda, signature);

  const result =
    signature?.result.kind === 'void' ? undefined : (signature?.result ?? UNKNOWN_SHAPE);
  const inner = new Body(inference, body.owner, result, body.lastingFacts());
  lambda.parameters.forEach(({ symbol }, index) => {
    if (!symbol) return;
    const incoming = signature?.parameters[index];
    const shape = incoming
      ? inference.algebra.upper(incoming)
      : inference.shapes.make(symbol.type, 'library');
    inference.shapes.declare(symbol, shape);
    enterParameter(inner, symbol);
  });
  if (lambda.body.kind === 'Block') collectStatement(inner, lambda.body);
  else collectReturn(inner, lambda.body);
  return nonNull(target ?? UNKNOWN_SHAPE);
}

/** The interface that a lambda implements, with each wildcard replaced by its bound. */
function functionalShape(
  body: Body,
  descriptor: J.FunctionDescriptor,
  hint: Shape | undefined,
): ClassShape {
  const { shapes, algebra } = body.inference;
  const own = shapes.make(descriptor.interfaceType, 'free') as ClassShape;
  const wanted = (hint && algebra.asSuper(hint, own.symbol)) ?? own;
  const args = own.symbol.typeParameters.map((parameter, index) => {
    for (const arg of [wanted.args[index], own.args[index]]) {
      if (arg?.kind === 'wildcard' && arg.incoming) return arg.incoming;
      if (arg && (arg.kind !== 'wildcard' || arg.bound))
        return arg.kind === 'wildcard' && arg.bound ? arg.bound : arg;
    }
    return shapes.erased(parameter);
  });
  return { ...wanted, args, flexible: false };
}
