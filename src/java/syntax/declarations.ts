import type * as J from '../ast.js';
import { annotationsOf, annotationValue, modifiersOf } from './annotations.js';
import { all, choice, chosenRule, type Cst, find, firstToken, get, isToken, span } from './cst.js';
import { argumentsOf } from './expressions.js';
import { block } from './statements.js';
import { namedType, typeNode, typeParameters, withDims } from './types.js';
import { declarators, parameter } from './variables.js';

/** For each rule that declares a class: its kind, its body's rule, and its members' rule. */
const CLASS_RULES = [
  ['normalClassDeclaration', 'class', 'classBody', 'classBodyDeclaration'],
  ['enumDeclaration', 'enum', 'enumBody', 'classBodyDeclaration'],
  ['recordDeclaration', 'record', 'recordBody', 'recordBodyDeclaration'],
  ['normalInterfaceDeclaration', 'interface', 'interfaceBody', 'interfaceMemberDeclaration'],
  [
    'annotationInterfaceDeclaration',
    'annotation',
    'annotationInterfaceBody',
    'annotationInterfaceMemberDeclaration',
  ],
] as const;

/** A `classDeclaration` or an `interfaceDeclaration`. */
export function typeDecl(outer: Cst): J.ClassDecl {
  const rules = CLASS_RULES.find(([rule]) => find(outer, rule));
  if (!rules) throw new Error(`${outer.name} declares no class`);
  const [rule, classKind, bodyRule, memberRule] = rules;
  const cst = get(outer, rule);
  const body = get(cst, bodyRule);
  const superclass = find(find(cst, 'classExtends'), 'classType');
  const interfaces = find(cst, 'classImplements') ?? find(cst, 'interfaceExtends');
  const permits = find(cst, 'classPermits') ?? find(cst, 'interfacePermits');
  const components = find(find(cst, 'recordHeader'), 'recordComponentList');
  return {
    kind: 'ClassDecl',
    classKind,
    ...modifiersOf(
      outer,
      outer.name === 'classDeclaration' ? 'classModifier' : 'interfaceModifier',
    ),
    name: firstToken(get(cst, 'typeIdentifier')).image,
    typeParameters: typeParameters(find(cst, 'typeParameters')),
    superclass: superclass && namedType(superclass),
    interfaces: all(find(interfaces, 'interfaceTypeList'), 'interfaceType').map(namedType),
    permits: all(permits, 'typeName').map(namedType),
    recordComponents: all(components, 'recordComponent').map(parameter),
    enumConstants: all(find(body, 'enumConstantList'), 'enumConstant').map(enumConstant),
    members: members(all(find(body, 'enumBodyDeclarations') ?? body, memberRule)),
    ...span(outer),
  };
}

/** The body of an anonymous class or an enum constant. */
export function classBody(cst: Cst): J.ClassDecl {
  return unnamedClass(members(all(cst, 'classBodyDeclaration')), span(cst));
}

export function unnamedClass(
  members: J.Member[],
  range: { start: number; end: number },
): J.ClassDecl {
  return {
    kind: 'ClassDecl',
    classKind: 'class',
    modifiers: [],
    annotations: [],
    name: '',
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    permits: [],
    recordComponents: [],
    enumConstants: [],
    members,
    ...range,
  };
}

function enumConstant(cst: Cst): J.EnumConstant {
  const body = find(cst, 'classBody');
  return {
    kind: 'EnumConstant',
    name: get(cst, 'Identifier').image,
    annotations: modifiersOf(cst, 'enumConstantModifier').annotations,
    args: argumentsOf(cst),
    body: body && classBody(body),
    ...span(cst),
  };
}

export function members(list: readonly Cst[]): J.Member[] {
  return list.flatMap((cst) => member(cst) ?? []);
}

/** Undefined for a stray semicolon. */
function member(cst: Cst): J.Member | undefined {
  switch (cst.name) {
    case 'classDeclaration':
    case 'interfaceDeclaration':
      return typeDecl(cst);
    case 'fieldDeclaration':
      return field(cst, 'fieldModifier');
    case 'constantDeclaration':
      return field(cst, 'constantModifier');
    case 'methodDeclaration':
      return method(cst, 'methodModifier');
    case 'interfaceMethodDeclaration':
      return method(cst, 'interfaceMethodModifier');
    case 'constructorDeclaration':
    case 'compactConstructorDeclaration':
      return constructorDecl(cst);
    case 'annotationInterfaceElementDeclaration':
      return annotationElement(cst);
    case 'instanceInitializer':
    case 'staticInitializer': {
      const isStatic = cst.name === 'staticInitializer';
      return { kind: 'Initializer', isStatic, body: block(get(cst, 'block')), ...span(cst) };
    }
    default: {
      const child = choice(cst);
      return isToken(child) ? undefined : member(child);
    }
  }
}

function field(cst: Cst, modifierRule: string): J.FieldDecl {
  return {
    kind: 'FieldDecl',
    ...modifiersOf(cst, modifierRule),
    declarators: declarators(cst, get(cst, 'unannType')),
    ...span(cst),
  };
}

function method(cst: Cst, modifierRule: string): J.MethodDecl {
  const header = get(cst, 'methodHeader');
  const declarator = get(header, 'methodDeclarator');
  const body = find(get(cst, 'methodBody'), 'block');
  const { modifiers, annotations } = modifiersOf(cst, modifierRule);
  return {
    kind: 'MethodDecl',
    modifiers,
    annotations: [...annotations, ...annotationsOf(header)],
    name: get(declarator, 'Identifier').image,
    typeParameters: typeParameters(find(header, 'typeParameters')),
    returnType: withDims(typeNode(get(header, 'result')), find(declarator, 'dims')),
    parameters: formalParameters(declarator),
    throws: thrownTypes(header),
    body: body && block(body),
    ...span(cst),
  };
}

function constructorDecl(cst: Cst): J.MethodDecl {
  const declarator = find(cst, 'constructorDeclarator');
  return {
    kind: 'MethodDecl',
    ...modifiersOf(cst, 'constructorModifier'),
    name: '<init>',
    typeParameters: typeParameters(find(declarator, 'typeParameters')),
    parameters: formalParameters(declarator),
    throws: thrownTypes(cst),
    body: block(get(cst, 'constructorBody')),
    isCompactConstructor: declarator ? undefined : true,
    ...span(cst),
  };
}

function annotationElement(cst: Cst): J.MethodDecl {
  const defaultValue = find(find(cst, 'defaultValue'), 'elementValue');
  return {
    kind: 'MethodDecl',
    ...modifiersOf(cst, 'annotationInterfaceElementModifier'),
    name: get(cst, 'Identifier').image,
    typeParameters: [],
    returnType: withDims(typeNode(get(cst, 'unannType')), find(cst, 'dims')),
    parameters: [],
    throws: [],
    defaultValue: defaultValue && annotationValue(defaultValue),
    ...span(cst),
  };
}

function formalParameters(declarator: Cst | undefined): J.Parameter[] {
  const list = find(declarator, 'formalParameterList');
  return all(list, 'formalParameter').map(chosenRule).map(parameter);
}

function thrownTypes(owner: Cst): J.NamedTypeNode[] {
  return all(find(find(owner, 'throws'), 'exceptionTypeList'), 'exceptionType').map(namedType);
}
