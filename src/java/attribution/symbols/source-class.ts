import type * as J from '../../ast.js';
import type {
  AnnotationUse,
  ClassSymbol,
  MethodSymbol,
  Modifier,
  TypeParameterSymbol,
  VariableSymbol,
} from '../../model/symbols.js';
import { declaredType, isInterface } from '../../model/type-factory.js';
import type { ClassType, JavaType } from '../../model/types.js';
import { annotationUses } from '../annotations.js';
import { classBodyScope, declare, type Scope } from '../scope.js';
import { dottedName, inherits, lookUpTypeName, resolveType } from '../type-nodes.js';
import { declaredTypeOf, implicitConstructors, implicitMethods, SourceMethod } from './methods.js';
import { enterTypeParameters } from './type-parameters.js';
import { SourceVariable } from './variables.js';

const CONSTANT_MODIFIERS: readonly Modifier[] = ['public', 'static', 'final'];

type Supertypes = Pick<ClassSymbol, 'superclass' | 'interfaces'>;

function classModifiers(declaration: J.ClassDecl, symbol: ClassSymbol): Set<Modifier> {
  const { classKind, nesting, outer } = symbol;
  const modifiers = new Set(declaration.modifiers);
  if (isInterface(symbol)) modifiers.add('abstract');
  if (classKind !== 'class' && nesting !== 'top') modifiers.add('static');
  if (nesting === 'member' && outer && isInterface(outer)) modifiers.add('public').add('static');
  const isClosedEnum = classKind === 'enum' && !declaration.enumConstants.some(({ body }) => body);
  if (classKind === 'record' || isClosedEnum || declaration.isImplicit) modifiers.add('final');
  return modifiers;
}

/** A class in source. Its parts are resolved on first use, so classes may come in any order. */
export class SourceClass implements ClassSymbol {
  readonly kind = 'class';
  readonly name: string;
  readonly classKind: J.ClassKind;
  readonly qualifiedName: string;
  readonly packageName: string;
  readonly outer: ClassSymbol | undefined;
  readonly unit: J.CompilationUnit;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly thisType: ClassType;
  readonly memberClasses: readonly SourceClass[];
  /** For the class's annotations, bounds and supertypes, which do not see its members. */
  readonly headerScope: Scope;
  readonly bodyScope: Scope;

  private resolvedAncestors: readonly ClassSymbol[] | undefined;
  private resolvedSupertypes: Supertypes | undefined;
  private resolvedAnnotations: readonly AnnotationUse[] | undefined;
  private resolvedComponents: readonly VariableSymbol[] | undefined;
  private resolvedFields: readonly VariableSymbol[] | undefined;
  private resolvedMethods: readonly MethodSymbol[] | undefined;
  private resolvedConstructors: readonly MethodSymbol[] | undefined;

  constructor(
    readonly declaration: J.ClassDecl,
    readonly nesting: ClassSymbol['nesting'],
    scope: Scope,
    /** What an anonymous class extends or implements. */
    private readonly base?: JavaType,
  ) {
    declaration.symbol = this;
    this.name = declaration.name;
    this.classKind = nesting === 'anonymous' ? 'class' : declaration.classKind;
    this.outer = scope.owner;
    this.unit = scope.file.unit;
    this.packageName = scope.file.packageName;
    const prefix = {
      top: this.packageName,
      member: this.outer?.qualifiedName,
      local: '',
      anonymous: '',
    }[nesting];
    this.qualifiedName = prefix ? `${prefix}.${this.name}` : this.name;
    this.modifiers = classModifiers(declaration, this);
    this.typeParameters = enterTypeParameters(declaration.typeParameters, () => this.headerScope);
    this.thisType = declaredType(this, scope.isStatic || this.modifiers.has('static'));

    const around = nesting === 'local' ? declare(scope, [this]) : scope;
    this.headerScope = declare(around, this.typeParameters);
    this.bodyScope = classBodyScope(this, around);
    this.memberClasses = declaration.members
      .filter((member) => member.kind === 'ClassDecl')
      .map((member) => new SourceClass(member, 'member', this.bodyScope));
  }

  get annotations(): readonly AnnotationUse[] {
    const { annotations } = this.declaration;
    return (this.resolvedAnnotations ??= annotationUses(annotations, this.headerScope));
  }

  get directAncestors(): readonly ClassSymbol[] {
    if (this.resolvedAncestors) return this.resolvedAncestors;
    const { model } = this.headerScope;
    this.resolvedAncestors = [];
    model.openHeaders++;
    try {
      this.resolvedAncestors = this.lookUpAncestors();
    } finally {
      model.openHeaders--;
    }
    // Cyclic inheritance is cut here, so that no walk over supertypes needs a guard.
    this.resolvedAncestors = this.resolvedAncestors.filter((parent) => !inherits(parent, this));
    return this.resolvedAncestors;
  }

  get superclass(): JavaType | undefined {
    return this.supertypes.superclass;
  }

  get interfaces(): readonly JavaType[] {
    return this.supertypes.interfaces;
  }

  get recordComponents(): readonly VariableSymbol[] {
    return (this.resolvedComponents ??= this.declaration.recordComponents.map((component) => {
      const type = declaredTypeOf(component, this.bodyScope);
      const modified = { ...component, modifiers: ['private', 'final'] as const };
      return new SourceVariable(component, 'field', type, modified, this.bodyScope);
    }));
  }

  get fields(): readonly VariableSymbol[] {
    return (this.resolvedFields ??= [
      ...this.declaration.enumConstants.map((constant) => this.enterEnumConstant(constant)),
      ...this.recordComponents,
      ...this.declaration.members.flatMap((member) =>
        member.kind === 'FieldDecl' ? this.enterFields(member) : [],
      ),
    ]);
  }

  get methods(): readonly MethodSymbol[] {
    if (this.resolvedMethods) return this.resolvedMethods;
    const declared = this.enterMethods((name) => name !== '<init>');
    this.resolvedMethods = [...declared, ...implicitMethods(this, declared, this.bodyScope)];
    return this.resolvedMethods;
  }

  get constructors(): readonly MethodSymbol[] {
    if (this.resolvedConstructors) return this.resolvedConstructors;
    const declared = this.enterMethods((name) => name === '<init>');
    const implicit = implicitConstructors(this, declared, this.bodyScope);
    return (this.resolvedConstructors = [...declared, ...implicit]);
  }

  private get supertypes(): Supertypes {
    if (this.resolvedSupertypes) return this.resolvedSupertypes;
    const { superclass, interfaces } = this.declaration;
    const implicit = this.implicitSupertypes();
    const resolve = (node: J.NamedTypeNode): JavaType => {
      const type = resolveType(node, this.headerScope);
      if (type.kind === 'unknown') return type;
      if (type.kind === 'class' && this.directAncestors.includes(type.symbol)) return type;
      return { kind: 'unknown', name: dottedName(node), args: [] };
    };
    return (this.resolvedSupertypes = {
      superclass: superclass ? resolve(superclass) : implicit.superclass,
      interfaces: [...implicit.interfaces, ...interfaces.map(resolve)],
    });
  }

  private implicitSupertypes(): Supertypes {
    const { table, hierarchy } = this.headerScope.model;
    const { base } = this;
    if (base?.kind === 'class' && isInterface(base.symbol)) {
      return { superclass: hierarchy.object, interfaces: [base] };
    }
    const extending = (superclass?: JavaType): Supertypes => ({ superclass, interfaces: [] });
    switch (this.classKind) {
      case 'class':
        if (this.qualifiedName === 'java.lang.Object') return extending();
        return extending(base ?? hierarchy.object);
      case 'enum':
        return extending(table.typeNamed('java/lang/Enum', [this.thisType]));
      case 'record':
        return extending(table.typeNamed('java/lang/Record'));
      case 'interface':
        return extending();
      case 'annotation':
        return { ...extending(), interfaces: [table.typeNamed('java/lang/annotation/Annotation')] };
    }
  }

  private lookUpAncestors(): ClassSymbol[] {
    const { superclass, interfaces } = this.declaration;
    const implicit = this.implicitSupertypes();
    const inferred = [superclass ? undefined : implicit.superclass, ...implicit.interfaces];
    const written = [...(superclass ? [superclass] : []), ...interfaces];
    return [
      ...inferred.flatMap((type) => (type?.kind === 'class' ? [type.symbol] : [])),
      ...written
        .map((node) => lookUpTypeName(node, this.headerScope))
        .filter((found) => found?.kind === 'class'),
    ];
  }

  private enterEnumConstant(constant: J.EnumConstant): VariableSymbol {
    const modified = { modifiers: CONSTANT_MODIFIERS, annotations: constant.annotations };
    return new SourceVariable(constant, 'enumConstant', this.thisType, modified, this.bodyScope);
  }

  private enterFields({ declarators, modifiers, annotations }: J.FieldDecl): VariableSymbol[] {
    const modified = { modifiers: isInterface(this) ? CONSTANT_MODIFIERS : modifiers, annotations };
    return declarators.map((declarator) => {
      const type = declaredTypeOf(declarator, this.bodyScope);
      return new SourceVariable(declarator, 'field', type, modified, this.bodyScope);
    });
  }

  private enterMethods(accepts: (name: string) => boolean): MethodSymbol[] {
    return this.declaration.members
      .filter((member) => member.kind === 'MethodDecl')
      .filter((member) => accepts(member.name))
      .map((member) => new SourceMethod(member, this, this.bodyScope));
  }
}
