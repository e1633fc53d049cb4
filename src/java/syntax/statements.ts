import type * as J from '../ast.js';
import { all, chosenRule, type Cst, find, get, reject, span } from './cst.js';
import { typeDecl } from './declarations.js';
import { argumentsOf, expression } from './expressions.js';
import { primary } from './primaries.js';
import { switchCases } from './switches.js';
import { typeArguments } from './types.js';
import { catchParameter, localDecl, singleVariable } from './variables.js';

/** A block or the body of a constructor. */
export function block(cst: Cst): J.Block {
  const statements = blockStatements(cst);
  const invocation = find(cst, 'explicitConstructorInvocation');
  if (invocation) statements.unshift(constructorCall(chosenRule(invocation)));
  return { kind: 'Block', statements, ...span(cst) };
}

export function blockStatements(owner: Cst): J.Statement[] {
  return all(find(owner, 'blockStatements'), 'blockStatement').map(statement);
}

/** Reads a statement, or a rule that wraps one. */
export function statement(cst: Cst): J.Statement {
  switch (cst.name) {
    case 'block':
      return block(cst);
    case 'localVariableDeclarationStatement':
      return { ...localDecl(chosenRule(cst)), end: cst.end };
    case 'classDeclaration':
    case 'interfaceDeclaration':
      return typeDecl(cst);
    case 'emptyStatement':
      return { kind: 'Empty', ...span(cst) };
    case 'expressionStatement':
      return expressionStatement(cst);
    case 'labeledStatement':
      return {
        kind: 'Labeled',
        label: get(cst, 'Identifier').image,
        body: bodyOf(cst),
        ...span(cst),
      };
    case 'ifStatement': {
      const otherwise = all(cst, 'statement')[1];
      return {
        kind: 'If',
        condition: expressionOf(cst),
        then: bodyOf(cst),
        otherwise: otherwise && statement(otherwise),
        ...span(cst),
      };
    }
    case 'assertStatement': {
      const message = all(cst, 'expression')[1];
      return {
        kind: 'Assert',
        condition: expressionOf(cst),
        message: message && expression(message),
        ...span(cst),
      };
    }
    case 'switchStatement': {
      const cases = switchCases(get(cst, 'switchBlock'), false);
      return { kind: 'Switch', selector: expressionOf(cst), cases, ...span(cst) };
    }
    case 'whileStatement':
      return { kind: 'While', condition: expressionOf(cst), body: bodyOf(cst), ...span(cst) };
    case 'doStatement':
      return { kind: 'DoWhile', condition: expressionOf(cst), body: bodyOf(cst), ...span(cst) };
    case 'basicForStatement':
      return forStatement(cst);
    case 'enhancedForStatement':
      return {
        kind: 'ForEach',
        variable: singleVariable(get(cst, 'localVariableDeclaration')),
        iterable: expressionOf(cst),
        body: bodyOf(cst),
        ...span(cst),
      };
    case 'breakStatement':
      return { kind: 'Break', label: find(cst, 'Identifier')?.image, ...span(cst) };
    case 'continueStatement':
      return { kind: 'Continue', label: find(cst, 'Identifier')?.image, ...span(cst) };
    case 'returnStatement':
      return { kind: 'Return', value: find(cst, 'expression') && expressionOf(cst), ...span(cst) };
    case 'throwStatement':
      return { kind: 'Throw', value: expressionOf(cst), ...span(cst) };
    case 'yieldStatement':
      return { kind: 'Yield', value: expressionOf(cst), ...span(cst) };
    case 'synchronizedStatement': {
      const body = block(get(cst, 'block'));
      return { kind: 'Synchronized', lock: expressionOf(cst), body, ...span(cst) };
    }
    case 'tryStatement':
      return tryStatement(find(cst, 'tryWithResourcesStatement') ?? cst);
    default:
      return statement(chosenRule(cst));
  }
}

function expressionOf(owner: Cst): J.Expr {
  return expression(get(owner, 'expression'));
}

function bodyOf(owner: Cst): J.Statement {
  return statement(get(owner, 'statement'));
}

function expressionStatement(cst: Cst): J.Statement {
  const { expr } = statementExpression(chosenRule(cst));
  if (expr.kind === 'Call' && (expr.name === 'this' || expr.name === 'super')) {
    const { receiver: outer, typeArgs, args } = expr;
    return { kind: 'ConstructorCall', target: expr.name, outer, typeArgs, args, ...span(cst) };
  }
  return { kind: 'ExprStatement', expr, ...span(cst) };
}

const STATEMENT_KINDS = new Set<J.Expr['kind']>(['Assign', 'Increment', 'Call', 'New']);

function statementExpression(cst: Cst): J.ExprStatement {
  const expr = expressionOf(cst);
  if (!STATEMENT_KINDS.has(expr.kind)) reject(cst, 'This expression is not a statement');
  return { kind: 'ExprStatement', expr, ...span(cst) };
}

/** Only the unqualified form: the other is read as a call. */
function constructorCall(cst: Cst): J.ConstructorCall {
  return {
    kind: 'ConstructorCall',
    target: find(cst, 'This') ? 'this' : 'super',
    typeArgs: typeArguments(find(cst, 'typeArguments')),
    args: argumentsOf(cst),
    ...span(cst),
  };
}

function forStatement(cst: Cst): J.For {
  const expressionsOf = (owner: Cst | undefined): J.ExprStatement[] =>
    all(find(owner, 'statementExpressionList'), 'statementExpression').map(statementExpression);
  const init = find(cst, 'forInit');
  const declaration = find(init, 'localVariableDeclaration');
  return {
    kind: 'For',
    init: declaration ? [localDecl(declaration)] : expressionsOf(init),
    condition: find(cst, 'expression') && expressionOf(cst),
    update: expressionsOf(find(cst, 'forUpdate')),
    body: bodyOf(cst),
    ...span(cst),
  };
}

function tryStatement(cst: Cst): J.Try {
  const resources = all(find(find(cst, 'resourceSpecification'), 'resourceList'), 'resource');
  const finalizer = find(find(cst, 'finally'), 'block');
  return {
    kind: 'Try',
    resources: resources
      .map(chosenRule)
      .map((resource) =>
        resource.name === 'variableAccess' ? primary(chosenRule(resource)) : localDecl(resource),
      ),
    body: block(get(cst, 'block')),
    catches: all(find(cst, 'catches'), 'catchClause').map((clause) => ({
      kind: 'Catch',
      parameter: catchParameter(get(clause, 'catchFormalParameter')),
      body: block(get(clause, 'block')),
      ...span(clause),
    })),
    finalizer: finalizer && block(finalizer),
    ...span(cst),
  };
}
