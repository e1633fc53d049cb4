import type * as K from '../../kotlin/ast.js';
import { call, lambda, member, name, parameter } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode } from '../../kotlin/walk.js';
import {
  className,
  replace,
  sameTypeIgnoringNull,
  update,
  type Edit,
  type Facts,
  type Rule,
  type RuleContext,
} from '../engine/index.js';
import { functionReturns, isLargerThan } from '../code/bodies.js';
import { declaredParameters, mayBeOverloaded } from '../code/calls.js';
import { capturesValue, mayBeCompared } from './lambda-identity.js';

/** `it` suits a lambda that is read at a glance. */
const MAX_NODES_WITH_IT = 25;

/** Whether an interface of the project has the one plain abstract function that `fun` demands. */
function canBeFunInterface(declaration: K.Class): boolean {
  const abstract = declaration.members.filter(
    (each) =>
      (each.kind === 'Function' && !each.body) || (each.kind === 'Property' && !each.getter),
  );
  const [only, ...others] = abstract;
  return (
    declaration.keyword === 'interface' &&
    declaration.supertypes.length === 0 &&
    !declaration.modifiers.includes('sealed') &&
    only?.kind === 'Function' &&
    others.length === 0 &&
    only.typeParameters.length === 0 &&
    only.parameters.every((each) => !each.defaultValue)
  );
}

/** Whether the code refers to the object itself, by `this` or through one of its members. */
function usesOwnInstance(
  owner: K.Class,
  method: K.Function,
  face: KotlinSymbol,
  facts: Facts,
): boolean {
  const owners = [owner.symbol, face, ...(face.supers ?? [])];
  return containsNode(method, (node) => {
    if (node.kind === 'This' || node.kind === 'Super') {
      return node.label === undefined && facts.enclosing(node, 'Class') === owner;
    }
    if (node.kind === 'CallableReference') return !node.receiver;
    if (node.kind !== 'Name') return false;
    if (node.name === method.name || /^(toString|hashCode|equals|javaClass)$/.test(node.name))
      return true;
    return (
      node.symbol?.owner !== undefined &&
      !node.symbol.isStatic &&
      owners.includes(node.symbol.owner)
    );
  });
}

/** The statements of the lambda, and the edits that point the other `return`s at it. */
function lambdaBody(
  method: K.Function,
  label: string,
): { statements: K.Statement[]; edits: Edit[] } | undefined {
  const { body } = method;
  if (!body) return undefined;
  const returns = functionReturns(body);
  const statements = body.kind === 'Block' ? [...body.statements] : [body];
  const last = statements.at(-1);
  const givesValue =
    method.returnType !== undefined && className(method.returnType) !== 'kotlin.Unit';
  if (last?.kind === 'Return' && last.value && last.label === undefined) {
    statements.splice(-1, 1, last.value);
  } else if (givesValue && body.kind === 'Block' && last?.kind !== 'Throw') {
    return undefined;
  }
  const early = returns.filter((each) => each !== last || !each.value);
  return early.length > 2
    ? undefined
    : { statements, edits: early.map((each) => update(each, { label })) };
}

function checkObject(node: K.ObjectExpression, { facts, mode, report }: RuleContext): void {
  const { declaration } = node;
  const [supertype, ...otherSupertypes] = declaration.supertypes;
  const [method, ...otherMembers] = declaration.members;
  if (
    !supertype ||
    supertype.args ||
    supertype.delegate ||
    otherSupertypes.length + otherMembers.length > 0
  )
    return;
  const { typeRef } = supertype;
  if (
    typeRef.kind !== 'NamedType' ||
    !typeRef.symbol ||
    typeRef.outer ||
    method?.kind !== 'Function'
  )
    return;
  const isHarmless = (each: K.Annotation): boolean => each.typeRef.name === 'Throws';
  if (!method.modifiers.includes('override') || !method.annotations.every(isHarmless)) return;
  if (method.typeParameters.length > 0 || method.receiver || method.modifiers.includes('suspend'))
    return;
  if (method.parameters.some((each) => each.modifiers.length > 0)) return;

  const face = typeRef.symbol;
  const own = facts.declarationOf(face);
  const needsFun = own?.kind === 'Class' && !own.modifiers.includes('fun');
  if (needsFun ? mode === 'lint' || !canBeFunInterface(own) : !own && !isJavaFunction(face)) return;
  if (face.supers?.some((each) => each.name === 'Serializable')) return;
  // Spring reads the type arguments off the class, and that of a lambda has none.
  if (typeRef.args.length > 0 && face.qualifiedName?.startsWith('org.springframework.')) return;
  if (usesOwnInstance(declaration, method, face, facts)) return;
  const body = lambdaBody(method, typeRef.name.slice(typeRef.name.lastIndexOf('.') + 1));
  // An author may have chosen the object so as to need no labelled returns.
  if (!body || (mode === 'lint' && body.edits.length > 1)) return;

  // A parameter of a Java interface is of a platform type, unless it is written.
  const parameters = method.parameters.map((each) =>
    parameter(each.name, each.typeRef?.nullable && !own ? each.typeRef : undefined, each.symbol),
  );
  const retyped = method.parameters.flatMap((each) =>
    facts
      .usesOf(each.symbol)
      .flatMap((use) =>
        use.kind === 'Name' && !use.type ? [update(use, { type: each.typeRef })] : [],
      ),
  );
  const [outermost = '', ...nested] = typeRef.name.split('.');
  const root: K.Expr = {
    ...name(outermost, nested.length === 0 ? face : undefined),
    importPath: typeRef.importPath,
  };
  const callee = nested.reduce<K.Expr>(
    (receiver, part, index) =>
      member(receiver, part, index === nested.length - 1 ? face : undefined),
    root,
  );
  const constructed = {
    ...call(callee, [], lambda(parameters, body.statements)),
    typeArgs: typeRef.args,
    type: typeRef,
  };
  const fix = [replace(node, constructed), ...body.edits, ...retyped];
  if (needsFun) fix.push(update(own, { modifiers: [...own.modifiers, 'fun'] }));
  const isShared = !capturesValue(method, facts) && mayBeCompared(node, face, facts);
  // The linter keeps quiet, since the author may have chosen the object for this very reason.
  if (isShared && mode === 'lint') return;
  const unsafe = isShared
    ? 'every evaluation would give the same instance, and this one may be compared'
    : undefined;
  report({ node, message: 'Use a lambda.', fix, unsafe });
}

function isJavaFunction(face: KotlinSymbol): boolean {
  return face.isFunctional === true && (face.origin === 'java' || face.name === 'Comparator');
}

/** The class that the parameter in this position is declared with, if it is no vararg or variable. */
function parameterClass(node: K.Call, index: number, facts: Facts): string | undefined {
  const parameters = declaredParameters(node, facts);
  if (!parameters) return facts.symbolOf(node)?.parameterClasses?.[index];
  const wanted = parameters[index];
  if (!wanted || parameters.some((each) => each.modifiers.includes('vararg'))) return undefined;
  return wanted.typeRef?.kind === 'FunctionType' ? 'kotlin.Function' : className(wanted.typeRef);
}

/** `run(Runnable { … })`: the parameter says which interface it is. */
function checkConstructorOfInterface(node: K.Call, { facts, report }: RuleContext): void {
  const face = facts.symbolOf(node);
  const argument = facts.parent(node);
  const outer = argument && facts.parent(argument);
  const action = node.trailingLambda;
  if (!action || face?.kind !== 'class' || argument?.kind !== 'Argument' || outer?.kind !== 'Call')
    return;
  if (argument.name !== undefined || mayBeOverloaded(outer, facts)) return;
  if (parameterClass(outer, outer.args.indexOf(argument), facts) !== face.qualifiedName) return;
  if (
    !face.qualifiedName ||
    containsNode(action, (each) => each.kind === 'Return' && each.label === face.name)
  )
    return;
  // Its type arguments may be all that tells the types of the lambda's parameters.
  if (node.typeArgs.length > 0 && !takesExactly(outer, argument, node, facts)) return;
  report({
    node,
    message: `The lambda needs no \`${face.name}\` around it.`,
    fix: [replace(node, action)],
  });
}

function takesExactly(outer: K.Call, argument: K.Argument, value: K.Call, facts: Facts): boolean {
  const expected = declaredParameters(outer, facts)?.[outer.args.indexOf(argument)]?.typeRef;
  return (
    expected !== undefined && value.type !== undefined && sameTypeIgnoringNull(expected, value.type)
  );
}

function checkLastArgument(node: K.Call, { facts, report }: RuleContext): void {
  const last = node.args.at(-1);
  if (last?.value.kind !== 'Lambda' || last.name !== undefined || node.trailingLambda) return;
  if (node.args.some((each) => each !== last && each.value.kind === 'Lambda')) return;
  const symbol = facts.symbolOf(node);
  const parameters = declaredParameters(node, facts);
  const isLastParameter = parameters
    ? parameters.length === node.args.length && !parameters.at(-1)?.modifiers.includes('vararg')
    : symbol?.kind === 'class' ||
      symbol?.parameterClasses?.[node.args.length - 1] !== undefined ||
      (symbol?.origin === 'kotlin' && !/Of(NotNull)?$/.test(symbol.name));
  if (!isLastParameter || facts.parent(node)?.kind === 'Supertype') return;
  const fix = [update(node, { args: node.args.slice(0, -1), trailingLambda: last.value })];
  report({ node: last, message: 'Move the lambda out of the parentheses.', fix });
}

/** With no parameter list, a lambda fits a function of no arguments as well as one of one. */
function hasClearArity(node: K.Lambda, facts: Facts): boolean {
  const parent = facts.parent(node);
  const outer = parent?.kind === 'Argument' ? facts.parent(parent) : parent;
  if (outer?.kind !== 'Call') return false;
  const symbol = facts.symbolOf(outer);
  if (symbol?.kind === 'class' || symbol?.origin === 'kotlin') return true;
  return symbol?.qualifiedName?.startsWith('java.util.') === true || !mayBeOverloaded(outer, facts);
}

function checkParameters(node: K.Lambda, { facts, mode, report }: RuleContext): void {
  if (mode === 'lint') return;
  const [only, ...others] = node.parameters;
  const isUnused = (each: K.Node): each is K.Parameter =>
    each.kind === 'Parameter' &&
    each.symbol !== undefined &&
    facts.usesOf(each.symbol).length === 0;
  if (others.length > 0 || (only && !hasClearArity(node, facts))) {
    const fix = node.parameters
      .filter(isUnused)
      .filter((each) => each.name !== '_')
      .map((each) => update(each, { name: '_' }));
    if (fix.length > 0) report({ node, message: 'Name an unused parameter `_`.', fix });
    return;
  }

  if (only?.kind !== 'Parameter' || !only.symbol || only.typeRef || !hasClearArity(node, facts))
    return;
  const isShort =
    node.statements.length === 1 &&
    !isLargerThan(node, MAX_NODES_WITH_IT) &&
    !containsNode(node, (each) => each.kind === 'Block');
  const uses = facts.usesOf(only.symbol);
  const clashes = (each: K.Node): boolean =>
    (each.kind === 'Name' && each.name === 'it' && each.symbol !== only.symbol) ||
    (each !== node && uses.length > 0 && (each.kind === 'Lambda' || each.kind === 'When'));
  if ((!isShort && uses.length > 0) || containsNode(node, clashes)) return;
  const fix = [
    update(node, { parameters: [], implicitParameter: only.symbol }),
    ...uses.flatMap((use) => (use.kind === 'Name' ? [update(use, { name: 'it' })] : [])),
  ];
  report({ node, message: 'Use `it`.', fix });
}

export const lambdaRule: Rule = {
  id: 'lambda',
  summary: 'Writes an object with one method as a lambda, and a last lambda after the parentheses.',
  phase: 'cleanup',
  examples: [
    {
      before: `fun interface Action {
    fun perform()
}

val greeting: Action = object : Action {
    override fun perform() {
        println("Hello")
    }
}
`,
      after: `fun interface Action {
    fun perform()
}

val greeting: Action = Action { println("Hello") }
`,
    },
  ],
  visitors: {
    ObjectExpression: checkObject,
    Call: (node, context) => {
      checkConstructorOfInterface(node, context);
      checkLastArgument(node, context);
    },
    Lambda: checkParameters,
  },
};
