import type * as J from '../ast.js';
import { all, chosenRule, type Cst, find, get, span } from './cst.js';
import { conditional, expression } from './expressions.js';
import { blockStatements, statement } from './statements.js';
import { pattern } from './variables.js';

export function switchCases(switchBlock: Cst, isExpression: boolean): J.SwitchCase[] {
  const groups = all(switchBlock, 'switchBlockStatementGroup');
  const rules = all(switchBlock, 'switchRule');
  return [
    ...groups.map((group) => switchCase(group, blockStatements(group))),
    ...rules.map((rule) => switchCase(rule, [arrowBody(rule, isExpression)])),
  ];
}

function switchCase(cst: Cst, body: J.Statement[]): J.SwitchCase {
  const label = get(cst, 'switchLabel');
  const labels = [
    ...all(label, 'Null').map((token): J.Expr => ({
      kind: 'Literal',
      literalKind: 'null',
      raw: 'null',
      value: null,
      ...span(token),
    })),
    ...all(label, 'casePattern').map(pattern),
    ...all(label, 'caseConstant').map(chosenRule).map(conditional),
  ];
  const guard = find(find(label, 'guard'), 'expression');
  return {
    kind: 'SwitchCase',
    labels,
    isDefault: find(label, 'Default') !== undefined,
    guard: guard && expression(guard),
    isArrow: cst.name === 'switchRule',
    body,
    ...span(cst),
  };
}

function arrowBody(rule: Cst, isExpression: boolean): J.Statement {
  const cst = find(rule, 'expression');
  if (!cst) return statement(find(rule, 'block') ?? get(rule, 'throwStatement'));
  const range = span(cst, get(rule, 'Semicolon'));
  return isExpression
    ? { kind: 'Yield', value: expression(cst), ...range }
    : { kind: 'ExprStatement', expr: expression(cst), ...range };
}
