// The bodies of classes: initializers, methods and member classes.
import type * as J from '../ast.js';
import type { TypeParameterSymbol } from '../model/symbols.js';
import { UNKNOWN } from '../model/type-factory.js';
import type { ClassType, JavaType } from '../model/types.js';
import { attributeAnnotationValue } from './annotations.js';
import { attributeConstructorCall, attributeEnumConstant } from './calls/constructors.js';
import { attributeAgainst } from './expressions.js';
import { declare, postponeAnnotations, type Scope } from './scope.js';
import { attributeStatement } from './statements.js';
import { SourceMethod } from './symbols/methods.js';
import { SourceClass } from './symbols/source-class.js';
import { resolveTypes } from './type-nodes.js';

/** Reading a lazy part of a symbol resolves it, and fills the slots of its declaration. */
function resolveBounds(parameters: readonly TypeParameterSymbol[]): void {
  for (const parameter of parameters) void parameter.bounds;
}

export function attributeClass(symbol: SourceClass): void {
  const { declaration, headerScope, bodyScope } = symbol;
  headerScope.model.offset = declaration.start;
  resolveBounds(symbol.typeParameters);
  void [symbol.superclass, symbol.fields, symbol.methods, symbol.constructors];
  resolveTypes(declaration.permits, headerScope);
  postponeAnnotations(declaration.annotations, headerScope);

  attributeImplicitSuperCall(symbol);
  const staticScope = { ...bodyScope, isStatic: true };
  for (const constant of declaration.enumConstants) {
    attributeEnumConstant(constant, symbol, staticScope);
  }
  for (const member of declaration.members) {
    headerScope.model.offset = member.start;
    switch (member.kind) {
      case 'ClassDecl':
        if (member.symbol instanceof SourceClass) attributeClass(member.symbol);
        break;
      case 'MethodDecl':
        if (member.symbol instanceof SourceMethod) attributeMethod(member.symbol);
        break;
      case 'Initializer':
        attributeStatement(member.body, member.isStatic ? staticScope : bodyScope);
        break;
      case 'FieldDecl':
        for (const { initializer, symbol: field } of member.declarators) {
          if (!initializer) continue;
          const scope = field?.modifiers.has('static') ? staticScope : bodyScope;
          attributeAgainst(initializer, field?.type ?? UNKNOWN, scope);
        }
        break;
    }
  }
}

function attributeImplicitSuperCall({
  declaration,
  superclass,
  nesting,
  bodyScope,
}: SourceClass): void {
  if (nesting === 'anonymous' || superclass?.kind !== 'class') return;
  if (
    !superclass.symbol.constructors.some((each) => each.isVarargs && each.parameters.length === 1)
  )
    return;
  const { start } = declaration;
  const call: J.ConstructorCall = {
    kind: 'ConstructorCall',
    target: 'super',
    typeArgs: [],
    args: [],
    start,
    end: start,
  };
  attributeConstructorCall(call, bodyScope);
  declaration.implicitSuperCall = call;
}

function attributeMethod(method: SourceMethod): void {
  const { body, defaultValue } = method.declaration;
  resolveBounds(method.typeParameters);
  if (defaultValue) attributeAnnotationValue(defaultValue, method.returnType, method.scope);
  if (!body) return;
  attributeStatement(body, {
    ...declare(method.scope, method.parameters),
    onReturn: (value, scope) => attributeAgainst(value, method.returnType, scope),
  });
}

export function attributeAnonymousClass(
  body: J.ClassDecl,
  base: JavaType,
  scope: Scope,
): ClassType {
  const symbol = new SourceClass(body, 'anonymous', scope, base);
  attributeClass(symbol);
  return symbol.thisType;
}
