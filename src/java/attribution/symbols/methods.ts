import type * as J from '../../ast.js';
import type {
  AnnotationUse,
  ClassSymbol,
  MethodSymbol,
  Modifier,
  TypeParameterSymbol,
  VariableSymbol,
} from '../../model/symbols.js';
import { areIdentical } from '../../model/type-equality.js';
import { arrayOf, isInterface, UNKNOWN, VOID } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import { annotationUses } from '../annotations.js';
import { declare, postponeAnnotations, type Scope } from '../scope.js';
import { resolveType, resolveTypes } from '../type-nodes.js';
import { enterTypeParameters } from './type-parameters.js';
import { enterParameter } from './variables.js';

function methodModifiers(declaration: J.MethodDecl, owner: ClassSymbol): Set<Modifier> {
  const modifiers = new Set(declaration.modifiers);
  if (isInterface(owner)) {
    if (!modifiers.has('private')) modifiers.add('public');
    if (!declaration.body) modifiers.add('abstract');
  }
  if (owner.classKind === 'enum' && declaration.name === '<init>') modifiers.add('private');
  return modifiers;
}

export class SourceMethod implements MethodSymbol {
  readonly kind = 'method';
  readonly mayReturnNull = false;
  readonly name: string;
  readonly isConstructor: boolean;
  readonly isVarargs: boolean;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly parameters: readonly VariableSymbol[];
  readonly returnType: JavaType;
  readonly thrown: readonly JavaType[];
  /** With the type parameters, and without the parameters. */
  readonly scope: Scope;
  private resolvedAnnotations: readonly AnnotationUse[] | undefined;

  constructor(
    readonly declaration: J.MethodDecl,
    readonly owner: ClassSymbol,
    classScope: Scope,
  ) {
    declaration.symbol = this;
    this.name = declaration.name;
    this.isConstructor = declaration.name === '<init>';
    this.modifiers = methodModifiers(declaration, owner);
    this.typeParameters = enterTypeParameters(declaration.typeParameters, () => this.scope);
    const isStatic = this.modifiers.has('static');
    const scope = declare({ ...classScope, isStatic }, this.typeParameters);
    this.scope = scope;
    this.returnType = declaration.returnType ? resolveType(declaration.returnType, scope) : VOID;
    this.thrown = resolveTypes(declaration.throws, scope);
    if (declaration.isCompactConstructor) {
      this.parameters = canonicalParameters(owner);
      this.isVarargs = isVarargsRecord(owner);
    } else {
      this.parameters = declaration.parameters.map((parameter) =>
        enterParameter(parameter, 'parameter', declaredTypeOf(parameter, scope), scope),
      );
      this.isVarargs = declaration.parameters.at(-1)?.isVarargs ?? false;
    }
    postponeAnnotations(declaration.annotations, scope);
  }

  get annotations(): readonly AnnotationUse[] {
    const { annotations, returnType } = this.declaration;
    return (this.resolvedAnnotations ??= annotationUses(annotations, this.scope, returnType));
  }
}

export function declaredTypeOf({ typeNode }: J.Parameter | J.Declarator, scope: Scope): JavaType {
  return typeNode ? resolveType(typeNode, scope) : UNKNOWN;
}

function isVarargsRecord(owner: ClassSymbol): boolean {
  return owner.declaration?.recordComponents.at(-1)?.isVarargs ?? false;
}

function implicitParameter(
  owner: ClassSymbol,
  like: Pick<VariableSymbol, 'name' | 'type' | 'annotations'>,
): VariableSymbol {
  return {
    kind: 'variable',
    role: 'parameter',
    name: like.name,
    type: like.type,
    owner,
    modifiers: new Set(),
    constant: undefined,
    declaration: undefined,
    get annotations() {
      return like.annotations;
    },
  };
}

function canonicalParameters(owner: ClassSymbol): VariableSymbol[] {
  return owner.recordComponents.map((component) => implicitParameter(owner, component));
}

export function implicitMethod(
  owner: ClassSymbol,
  name: string,
  modifiers: readonly Modifier[],
  details: Partial<MethodSymbol>,
): MethodSymbol {
  return {
    kind: 'method',
    name,
    owner,
    modifiers: new Set(modifiers),
    isConstructor: name === '<init>',
    annotations: [],
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    thrown: [],
    isVarargs: false,
    mayReturnNull: false,
    declaration: undefined,
    ...details,
  };
}

/** The methods that the language adds to an enum or a record. */
export function implicitMethods(
  owner: ClassSymbol,
  declared: readonly MethodSymbol[],
  scope: Scope,
): MethodSymbol[] {
  if (owner.classKind === 'enum') {
    const type = scope.model.hierarchy.string;
    const parameters = [implicitParameter(owner, { name: 'name', type, annotations: [] })];
    const modifiers = ['public', 'static'] as const;
    return [
      implicitMethod(owner, 'values', modifiers, { returnType: arrayOf(owner.thisType) }),
      implicitMethod(owner, 'valueOf', modifiers, { returnType: owner.thisType, parameters }),
    ];
  }
  return owner.recordComponents
    .filter(({ name }) => !declared.some((each) => each.name === name && !each.parameters.length))
    .map(({ name, type, annotations }) =>
      implicitMethod(owner, name, ['public'], { returnType: type, annotations }),
    );
}

/** The default or canonical constructor, where the class does not declare it. */
export function implicitConstructors(
  owner: ClassSymbol,
  declared: readonly MethodSymbol[],
  scope: Scope,
): MethodSymbol[] {
  if (isInterface(owner) || owner.nesting === 'anonymous') return [];
  const access: Modifier[] =
    owner.classKind === 'enum'
      ? ['private']
      : (['public', 'protected', 'private'] as const).filter((each) => owner.modifiers.has(each));
  if (owner.classKind !== 'record') {
    return declared.length > 0 ? [] : [implicitMethod(owner, '<init>', access, {})];
  }
  const erased = (variables: readonly VariableSymbol[]): JavaType[] =>
    variables.map(({ type }) => scope.model.hierarchy.erasure(type));
  const canonical = erased(owner.recordComponents);
  if (declared.some(({ parameters }) => areIdentical(erased(parameters), canonical))) return [];
  const details = { parameters: canonicalParameters(owner), isVarargs: isVarargsRecord(owner) };
  return [implicitMethod(owner, '<init>', access, details)];
}
