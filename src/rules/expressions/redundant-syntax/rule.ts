import type * as K from '../../../kotlin/ast.js';
import { name } from '../../../kotlin/build.js';
import { isDeclaration } from '../../../kotlin/walk.js';
import {
  className,
  isPlatformType,
  isTypeParameter,
  remove,
  replace,
  sameClass,
  sameType,
  update,
  type Edit,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { hasComments } from '../../code/bodies.js';
import { checkBranchBraces, checkIfBraces, checkLoopBraces } from './braces.js';
import { asMethodCall, callOf } from '../../code/calls.js';
import { toGuard } from '../../code/exits.js';
import { hasClass } from '../../code/type-families.js';
import { standaloneType } from '../../engine/typing/index.js';
import { isShadowed, keepsReceiver } from '../../code/receivers.js';
import { checkThrows, checkLambdaTypes } from './machine-traces.js';
import { checkLoopVariableType, checkPropertyType, checkTypeArguments } from './redundant-types.js';
import { checkKeywordName } from './keyword-names.js';

type Declared = K.Class | K.Function | K.Property | K.Constructor;

function offer(context: RuleContext, node: K.Node, what: string, edit: Edit): void {
  context.report({ node, message: `${what} is redundant.`, fix: [edit] });
}

/** A library in explicit API mode must write out the visibility of all that it declares. */
function mayBeExplicitApi(file: K.File): boolean {
  const isExplicit = (node: K.Node): boolean => {
    if (!isDeclaration(node) || node.modifiers.includes('override')) return true;
    if (node.modifiers.includes('private') || node.modifiers.includes('internal')) return true;
    if (!node.modifiers.includes('public') && !node.modifiers.includes('protected')) return false;
    if (node.kind !== 'Class') return true;
    // The mode asks nothing of the properties of these classes.
    const isExempt = node.modifiers.includes('data') || node.modifiers.includes('annotation');
    return node.members.every(
      (member) => (isExempt && member.kind === 'Property') || isExplicit(member),
    );
  };
  return file.statements.every(isExplicit);
}

function checkPublic(node: Declared, context: RuleContext): void {
  // On an override it may widen what was protected.
  if (!node.modifiers.includes('public') || node.modifiers.includes('override')) return;
  if (context.mode === 'lint' && mayBeExplicitApi(context.file)) return;
  const modifiers = node.modifiers.filter((modifier) => modifier !== 'public');
  offer(context, node, '`public`', update(node, { modifiers }));
}

function checkFunction(node: K.Function, context: RuleContext): void {
  checkThrows(node, context);
  checkPublic(node, context);
  const { body, returnType } = node;
  if (body && body.kind !== 'Block') return;
  if (returnType && className(returnType) === 'kotlin.Unit' && !returnType.nullable) {
    if (context.mode === 'lint' && mayBeExplicitApi(context.file)) return;
    offer(context, returnType, '`Unit`', update(node, { returnType: undefined }));
  }
  const last = body?.statements.at(-1);
  if (last?.kind === 'Return' && !last.value && last.label === undefined) {
    offer(context, last, 'The last `return`', remove(last));
  }
}

function checkThis(node: K.MemberAccess, context: RuleContext): void {
  const { facts } = context;
  const { receiver } = node;
  if (receiver.kind !== 'This' || receiver.label !== undefined || node.isSafe) return;
  if (context.mode === 'lint' || !node.symbol) return;
  for (const scope of facts.ancestors(node)) {
    if (scope.kind === 'Class' || scope.kind === 'Function') break;
    const isOwnApply = (call: K.Node | undefined): boolean =>
      call?.kind === 'Call' && call.callee.kind === 'Name' && call.callee.name === 'apply';
    if (scope.kind === 'Lambda' && !keepsReceiver(scope, facts) && !isOwnApply(facts.parent(scope)))
      return;
  }
  if (isShadowed(node.name, node, facts, callOf(node, facts) !== undefined)) return;
  const bare = { ...name(node.name, node.symbol, node.type), importPath: node.importPath };
  offer(context, receiver, '`this`', replace(node, bare));
}

/** A Java formatter breaks a long line at any dot, even that of `Type.function()`. */
function checkLineBreak(node: K.MemberAccess, context: RuleContext): void {
  const { receiver } = node;
  if (context.mode === 'lint' || !node.onNewLine || receiver.kind !== 'Name') return;
  const call = callOf(node, context.facts);
  const isChained = call !== undefined && context.facts.parent(call)?.kind === 'MemberAccess';
  if (receiver.symbol?.kind === 'class' || !isChained)
    offer(context, node, 'The line break', update(node, { onNewLine: undefined }));
}

function checkCast(node: K.As, context: RuleContext): void {
  const { facts } = context;
  const inner = node.operand;
  if (
    inner.kind === 'As' &&
    !inner.isSafe &&
    !node.isSafe &&
    inner.typeRef.nullable &&
    sameClass(inner.typeRef, node.typeRef) &&
    className(node.typeRef) !== 'kotlin.Array' &&
    !node.isUpcast &&
    context.mode === 'convert'
  )
    return offer(context, inner, 'The first cast', replace(inner, inner.operand));
  const type = node.isUpcast ? undefined : standaloneType(node.operand, facts);
  const declared = facts.declaredTypeOf(node.operand);
  if (!type || !declared || node.isSafe || isPlatformType(type)) return;
  if (!sameType(type, node.typeRef) || !sameType(declared, node.typeRef)) return;
  // The facts may be too coarse about type arguments, which is what such casts are for.
  if (node.typeRef.kind !== 'NamedType' || node.typeRef.args.length > 0 || isTypeParameter(type))
    return;
  offer(context, node, 'The cast', replace(node, node.operand));
}

function checkConversion(node: K.Call, context: RuleContext): void {
  const method = asMethodCall(node);
  const target = method && /^to(Int|Long|Double|Float|Short|Byte|String)$/.exec(method.name)?.[1];
  if (!method || !target || method.args.length > 0 || method.receiver.kind === 'Literal') return;
  const widened = target === 'Int' ? asMethodCall(method.receiver, 'toLong') : undefined;
  if (
    widened &&
    hasClass(widened.receiver, context.facts, 'kotlin.Int') &&
    context.facts.nullability(widened.receiver) === 'non-null'
  ) {
    return offer(context, node, 'The conversion there and back', replace(node, widened.receiver));
  }
  const type = standaloneType(method.receiver, context.facts);
  if (className(type) !== `kotlin.${target}`) return;
  if (context.facts.nullability(method.receiver) !== 'non-null') return;
  offer(context, node, `\`${method.name}()\``, replace(node, method.receiver));
}

function checkParentheses(node: K.Parenthesized, context: RuleContext): void {
  const parent = context.facts.parent(node);
  if (parent?.kind === 'Call' && parent.receiverDot && parent.callee === node) return;
  const isAtom = /^(Name|Literal|StringTemplate|This|Parenthesized)$/.test(node.operand.kind);
  const isWhole =
    (parent?.kind === 'Return' || parent?.kind === 'Throw') &&
    /^(Call|MemberAccess|Index)$/.test(node.operand.kind);
  if ((isAtom || isWhole) && !hasComments(node)) {
    offer(context, node, 'This pair of parentheses', replace(node, node.operand));
  }
}

/** Java wants an exit after a `switch` that covers every case, and Kotlin does not. */
function checkUnreachable(node: K.Return, context: RuleContext): void {
  const { facts, mode } = context;
  const next = mode === 'convert' ? facts.nextStatement(node) : undefined;
  if (next && facts.alwaysJumps(next) && !facts.nextStatement(next) && !hasComments(next))
    offer(context, next, 'The exit after `return`', remove(next));
}

function checkConstructor(node: K.Constructor, context: RuleContext): void {
  checkPublic(node, context);
  const { delegation } = node;
  if (context.mode === 'lint' || delegation?.target !== 'super' || delegation.args.length > 0)
    return;
  // A use of a constructor of the project has to stay visible to the other rules.
  if (context.facts.declarationOf(delegation.symbol)) return;
  offer(context, delegation, '`super()`', update(node, { delegation: undefined }));
}

function checkClass(node: K.Class, context: RuleContext): void {
  checkPublic(node, context);
  const primary = node.primaryConstructor;
  if (
    !primary ||
    primary.parameters.length + primary.modifiers.length + primary.annotations.length > 0
  )
    return;
  if (node.modifiers.includes('expect') || node.members.some((each) => each.kind === 'Constructor'))
    return;
  // Other rules find the constructor through its declaration, so only the linter takes it away.
  if (context.mode === 'convert' && context.facts.usesOf(primary.symbol).length > 0) return;
  offer(context, primary, 'The empty constructor', update(node, { primaryConstructor: undefined }));
}

export const redundantSyntax: Rule = {
  id: 'redundant-syntax',
  summary: 'Drops a needless type, type argument, cast, `this.`, `public`, `Unit` or bracket.',
  phase: 'cleanup',
  examples: [
    {
      before: `fun main(): Unit {
    val names: List<String> = listOf<String>("Ada")
    println((names))
}
`,
      after: `fun main() {
    val names = listOf("Ada")
    println(names)
}
`,
    },
  ],
  visitors: {
    Class: checkClass,
    Constructor: checkConstructor,
    Function: checkFunction,
    Property: (node, context) => {
      checkPublic(node, context);
      checkPropertyType(node, context);
      checkKeywordName(node, context);
    },
    Parameter: checkKeywordName,
    Init: (node, context) => {
      if (node.body.statements.length > 0 || node.body.dangling?.length) return;
      // It is what gives the entry a class of its own.
      if (context.facts.parent(node)?.kind === 'EnumEntry') return;
      offer(context, node, 'The empty `init`', remove(node));
    },
    For: (node, context) => {
      checkLoopVariableType(node, context);
      checkLoopBraces(node, context);
    },
    While: checkLoopBraces,
    If: (node, context) => {
      const fix = context.mode === 'convert' ? toGuard(node, context.facts) : undefined;
      if (fix) context.report({ node, message: 'A guard needs no `else`.', fix });
      checkIfBraces(node, context);
    },
    WhenBranch: checkBranchBraces,
    Return: checkUnreachable,
    MemberAccess: (node, context) => {
      checkThis(node, context);
      checkLineBreak(node, context);
    },
    As: checkCast,
    Lambda: checkLambdaTypes,
    Call: (node, context) => {
      checkConversion(node, context);
      checkTypeArguments(node, context);
    },
    Parenthesized: checkParentheses,
  },
};
