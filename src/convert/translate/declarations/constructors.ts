// Constructors, all secondary: a rule promotes one where that keeps the order of initialization.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import { SourceError } from '../../../text/diagnostic.js';
import { isObject } from '../../program/java-types.js';
import { implicitSuperConstructor } from '../../program/usage.js';
import { translateAnnotations } from './annotations.js';
import { translateArguments } from '../calls/arguments.js';
import type { Context } from '../context.js';
import { parameterCopies } from '../statements/locals.js';
import { throwsAnnotation, translateParameters } from './methods.js';
import { extendsJavaObject, isSealed, visibilityModifiers } from './modifiers.js';
import { translateBlock } from '../statements/statements.js';
import { carry } from '../trivia.js';
import { varargsBridges } from './varargs-bridges.js';

export function hasSuperclass({ superclass, classKind }: ClassSymbol): boolean {
  return classKind === 'class' && superclass !== undefined && !isObject(superclass);
}

export function translateConstructor(
  context: Context,
  declaration: J.MethodDecl,
  constructor: MethodSymbol,
): K.Member[] {
  const { body } = declaration;
  if (!body) return [];
  const [first, ...rest] = body.statements;
  const call = first?.kind === 'ConstructorCall' ? first : undefined;
  const node = context.inScope(
    (): K.Constructor => ({
      kind: 'Constructor',
      symbol: context.symbols.of(constructor),
      modifiers: constructorModifiers(context, constructor),
      annotations: [
        ...translateAnnotations(context, declaration.annotations, declaration),
        ...throwsAnnotation(context, constructor),
      ],
      parameters: translateParameters(context, constructor),
      delegation: translateDelegation(context, constructor.owner, call),
      body: translateBlock(context, call ? { ...body, statements: rest } : body, () =>
        parameterCopies(context, constructor.parameters),
      ),
    }),
    {
      method: constructor,
      returnLabel: undefined,
      loop: undefined,
      prelude: undefined,
      isThisHidden: false,
    },
  );
  if (node.body?.statements.length === 0 && !node.body.dangling) node.body = undefined;
  return [carry(declaration, node), ...varargsBridges(context, constructor, node)];
}

export function constructorModifiers(context: Context, constructor: MethodSymbol): K.Modifier[] {
  const { owner } = constructor;
  const modifiers = visibilityModifiers(context, constructor);
  if (owner.classKind === 'enum') return [];
  return isSealed(context, owner) ? modifiers.filter((each) => each === 'private') : modifiers;
}

function translateDelegation(
  context: Context,
  owner: ClassSymbol,
  call: J.ConstructorCall | undefined,
): K.Delegation | undefined {
  if (call?.outer) {
    throw new SourceError(
      'Kotlin cannot name the outer instance of a superclass.',
      call.start,
      'Make this class an inner class of that outer class.',
    );
  }
  if (call?.target !== 'this' && !hasSuperclass(owner) && !extendsJavaObject(context, owner))
    return undefined;
  const target = call ? call.resolved?.method : implicitSuperConstructor(owner);
  const args = call
    ? translateArguments(context, call, undefined).args
    : implicitSuperArguments(context, owner);
  const delegation: K.Delegation = {
    kind: 'Delegation',
    target: call?.target ?? 'super',
    args,
    symbol:
      target && (call?.target === 'this' || hasSuperclass(owner))
        ? context.symbols.of(target)
        : undefined,
  };
  return call ? { ...delegation, start: call.start, end: call.end } : delegation;
}

/** None, unless the constructor has varargs that Kotlin needs spelled out. */
export function implicitSuperArguments(
  context: Context,
  { declaration }: ClassSymbol,
): K.Argument[] {
  const call = declaration?.implicitSuperCall;
  return call ? translateArguments(context, call, undefined).args : [];
}

export function translateInitializer(context: Context, initializer: J.Initializer): K.Init {
  const body = context.within({ method: undefined, returnLabel: undefined, loop: undefined }, () =>
    translateBlock(context, initializer.body),
  );
  return carry(initializer, { kind: 'Init', body } satisfies K.Init);
}
