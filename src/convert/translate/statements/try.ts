// `try`. Each resource becomes a `use`, and a multi-catch one handler for each class.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { typeOf, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { isSameShape } from '../../infer/shapes/assignability.js';
import { translateValue } from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from '../expressions/expressions.js';
import { parameterCopies } from './locals.js';
import { translateBlock } from './statements.js';
import { carry, carryOnto } from '../trivia.js';
import { kotlinType, libraryMethod } from '../types/types.js';

export function translateTry(context: Context, statement: J.Try): K.Statement[] {
  const resources = statement.resources.flatMap<J.Declarator | J.Expr>((each) =>
    each.kind === 'LocalDecl' ? each.declarators : [each],
  );
  const body = using(context, resources, statement);
  if (statement.catches.length === 0 && !statement.finalizer) return body.statements;
  const catches = statement.catches.flatMap((handler) => translateCatch(context, handler));
  return [
    {
      kind: 'Try',
      body,
      catches,
      finalizer: statement.finalizer && translateBlock(context, statement.finalizer),
    },
  ];
}

function using(
  context: Context,
  [resource, ...rest]: readonly (J.Declarator | J.Expr)[],
  statement: J.Try,
): K.Block {
  if (!resource) return translateBlock(context, statement.body);
  const source = resource.kind === 'Declarator' ? resource.initializer : resource;
  const variable = resource.kind === 'Declarator' ? resource.symbol : undefined;
  if (!source) return using(context, rest, statement);
  const opened = variable ? translateValue(context, source) : translateExpr(context, source);
  return context.inScope(() => {
    const isUsed =
      variable &&
      [...rest, statement.body].some((each) =>
        containsNode(each, (node) => node.kind === 'Name' && variableOf(node) === variable),
      );
    const symbol = isUsed
      ? context.declare(variable, 'parameter')
      : context.isLocalName('it')
        ? context.bind('_', 'parameter')
        : undefined;
    const shape = variable && isUsed ? context.inference.shapes.variable(variable) : undefined;
    const given = context.inference.valueOf(source).shape;
    const typeRef =
      shape?.nullable.value && !isSameShape(given, shape) ? kotlinType(context, shape) : undefined;
    const { statements, dangling } = using(context, rest, statement);
    const lambda = {
      ...build.lambda(symbol ? [build.parameter(symbol.name, typeRef, symbol)] : [], statements),
      dangling,
    };
    return build.block([carry(resource, libraryMethod(opened, 'kotlin.use', [], lambda))]);
  });
}

function translateCatch(context: Context, handler: J.Catch): K.Catch[] {
  const { typeNode, symbol: variable, name } = handler.parameter;
  const alternatives = typeNode?.kind === 'UnionTypeNode' ? typeNode.parts : [typeNode];
  const handlers = alternatives.map((alternative) =>
    context.inScope((): K.Catch => {
      const symbol = variable && context.declare(variable, 'parameter');
      const typeRef = kotlinType(
        context,
        context.inference.shapes.make(typeOf(alternative), 'strict'),
      );
      const body = translateBlock(context, handler.body, () =>
        parameterCopies(context, variable ? [variable] : []),
      );
      return {
        kind: 'Catch',
        parameter: build.parameter(symbol?.name ?? name, typeRef, symbol),
        body,
      };
    }),
  );
  return carryOnto(handler, handlers);
}
