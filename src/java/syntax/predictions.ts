// Quick answers for the grammar's costly or ambiguous choices. java-parser's general lookahead
// simulates every alternative at once, which for `a = …` means the whole right side, lambdas and all.
import {
  imageAt,
  isName,
  isVariableName,
  PRIMITIVES,
  skipAnnotations,
  skipType,
  skipTypeArguments,
  type Tokens,
  typeAt,
} from './skip.js';
import { namesIn } from './token-types.js';

/** The index of the alternative to take at `tokens[at]`, or undefined to ask java-parser. */
export type Prediction = (tokens: Tokens, at: number) => number | undefined;

const ASSIGNMENTS = namesIn('AssignmentOperator');

function isLambda(tokens: Tokens, at: number): boolean {
  const first = tokens[at];
  const arrow = tokens[(first?.image === '(' ? first.closer : at) + 1];
  return arrow?.image === '->' && !arrow.endsLabel;
}

function isPrimitiveCast(tokens: Tokens, open: number): boolean {
  const at = skipAnnotations(tokens, open + 1);
  return PRIMITIVES.has(imageAt(tokens, at)) && imageAt(tokens, at + 1) === ')';
}

const OPERAND_START = /^(?:[(!~"'\p{L}\p{Nl}\p{Sc}\p{Pc}]|\.?\d)/u;

function isCast(tokens: Tokens, open: number): boolean {
  if (isPrimitiveCast(tokens, open)) return true;
  let at = open;
  do at = skipType(tokens, at + 1);
  while (imageAt(tokens, at) === '&');
  if (at !== tokens[open]?.closer) return false;
  const next = imageAt(tokens, at + 1);
  return OPERAND_START.test(next) && next !== 'instanceof' && next !== '!=';
}

function isYield(tokens: Tokens, at: number): boolean {
  if (imageAt(tokens, at) !== 'yield') return false;
  const next = imageAt(tokens, at + 1);
  if (next === '++' || next === '--') return imageAt(tokens, at + 2) !== ';';
  return next === '-' || next === '+' || OPERAND_START.test(next);
}

/** A name followed by a name declares a variable, unless the first is one of these. */
const DECLARATION_WORDS = new Set(['record', 'sealed', 'non-sealed']);

function blockStatement(tokens: Tokens, at: number): number | undefined {
  const [local, statement] = [0, 3];
  if (!isName(tokens, at) || DECLARATION_WORDS.has(imageAt(tokens, at))) return undefined;
  return !isYield(tokens, at) && isVariableName(tokens, skipType(tokens, at)) ? local : statement;
}

/** In the order of the grammar's alternatives. */
const SIMPLE_STATEMENTS =
  '{ yield ; expression assert switch do break continue return synchronized throw try'.split(' ');

function simpleStatement(tokens: Tokens, at: number): number {
  const index = SIMPLE_STATEMENTS.indexOf(imageAt(tokens, at));
  const isKeyword = index >= 0 && (!isName(tokens, at) || isYield(tokens, at));
  return isKeyword ? index : SIMPLE_STATEMENTS.indexOf('expression');
}

function operator(tokens: Tokens, at: number): number {
  const [instanceOf, assignment, shift, binary] = [0, 1, 2, 3];
  const [sign, next] = [tokens[at], tokens[at + 1]];
  if (sign?.image === 'instanceof') return instanceOf;
  if (ASSIGNMENTS.has(typeAt(tokens, at))) return assignment;
  const isAngle = sign?.image === '<' || sign?.image === '>';
  return isAngle && next?.image === sign.image && next.startOffset === sign.end ? shift : binary;
}

function forStatement(tokens: Tokens, at: number): number {
  const [basic, enhanced] = [0, 1];
  const end = tokens[at + 1]?.closer ?? 0;
  for (let index = at + 2; index < end; index = Math.max(index, tokens[index]?.closer ?? 0) + 1) {
    if (imageAt(tokens, index) === ';') return basic;
  }
  return enhanced;
}

function primaryPrefix(tokens: Tokens, at: number): number | undefined {
  const [name, cast, parenthesized] = [4, 5, 6];
  if (imageAt(tokens, at) === '(') return isCast(tokens, at) ? cast : parenthesized;
  return isName(tokens, at) ? name : undefined;
}

function constructorCall(tokens: Tokens, at: number): number {
  const [present, absent] = [0, 1];
  const first = imageAt(tokens, at);
  const isCall = (first === 'this' || first === 'super') && imageAt(tokens, at + 1) === '(';
  return isCall || first === '<' ? present : absent;
}

function compilationUnit(tokens: Tokens): number {
  const [ordinary, modular] = [0, 1];
  let at = 0;
  while (imageAt(tokens, at) === 'import') {
    while (at < tokens.length && imageAt(tokens, at++) !== ';');
  }
  return /^(open|module)$/.test(imageAt(tokens, skipAnnotations(tokens, at))) ? modular : ordinary;
}

const MODIFIERS =
  /^(?:public|protected|private|static|final|abstract|default|(?:non-)?sealed|synchronized|native|transient|volatile|strictfp)$/;

type MemberKind = 'field' | 'method' | 'class' | 'interface' | '<init>';

function memberKind(tokens: Tokens, start: number): MemberKind | undefined {
  let at = skipAnnotations(tokens, start);
  while (MODIFIERS.test(imageAt(tokens, at))) at = skipAnnotations(tokens, at + 1);
  const word = imageAt(tokens, at);
  // `record R(…) {…}` has the shape of a method.
  if (word === 'class' || word === 'enum' || (word === 'record' && isName(tokens, at + 1)))
    return 'class';
  if (word === 'interface' || word === '@') return 'interface';
  if (word === '<') at = skipTypeArguments(tokens, at);
  if (isName(tokens, at) && imageAt(tokens, at + 1) === '(') return '<init>';
  const name = imageAt(tokens, at) === 'void' ? at + 1 : skipType(tokens, at);
  if (!isName(tokens, name)) return undefined;
  return imageAt(tokens, name + 1) === '(' ? 'method' : 'field';
}

function member(alternatives: Partial<Record<MemberKind, number>>): Prediction {
  return (tokens, at) => {
    const kind = memberKind(tokens, at);
    return kind && alternatives[kind];
  };
}

const typeMember = member({ field: 0, method: 1, class: 2, interface: 3 });

/** By rule, kind of choice, and its number within the rule. */
export const PREDICTIONS: Readonly<Record<string, Prediction>> = {
  'compilationUnit Alternation 0': compilationUnit,
  'ordinaryCompilationUnit Repetition 0': (tokens, at) =>
    /^(import|;)$/.test(imageAt(tokens, at)) ? 0 : 1,
  'classBodyDeclaration Alternation 0': member({
    field: 0,
    method: 0,
    class: 0,
    interface: 0,
    '<init>': 3,
  }),
  'classMemberDeclaration Alternation 0': typeMember,
  'interfaceMemberDeclaration Alternation 0': typeMember,
  'annotationInterfaceMemberDeclaration Alternation 0': member({
    method: 0,
    field: 1,
    class: 2,
    interface: 3,
  }),
  'expression Alternation 0': (tokens, at) => (isLambda(tokens, at) ? 0 : 1),
  'referenceTypeCastExpression Alternation 0': (tokens, at) => (isLambda(tokens, at) ? 0 : 1),
  'castExpression Alternation 0': (tokens, at) => (isPrimitiveCast(tokens, at) ? 0 : 1),
  'primaryPrefix Alternation 0': primaryPrefix,
  'binaryExpression Alternation 0': operator,
  'blockStatement Alternation 0': blockStatement,
  'statementWithoutTrailingSubstatement Alternation 0': simpleStatement,
  'forStatement Alternation 0': forStatement,
  'constructorBody Option 0': constructorCall,
  // `var` is read as the name of a type.
  'localVariableType Alternation 0': () => 0,
  'lambdaParameterType Alternation 0': () => 0,
};
