import type { ClassKind } from '../ast.js';
import type { ClassInfo } from '../classfile/class-info.js';
import {
  ACC_ENUM,
  BinaryField,
  BinaryMethod,
  COMMON_FLAGS,
  modifiersOf,
} from './binary-members.js';
import type { ClassForm, TypeMarks } from './foreign.js';
import { SignatureReader, type SignatureScope } from './signature.js';
import type {
  AnnotationUse,
  ClassSymbol,
  MethodSymbol,
  Modifier,
  TypeParameterSymbol,
  VariableSymbol,
} from './symbols.js';
import { declaredType, isInterface } from './type-factory.js';
import type { ClassType, JavaType } from './types.js';

const ACC_INTERFACE = 0x200;
const ACC_ANNOTATION = 0x2000;

function classKindOf(info: ClassInfo): ClassKind {
  if (info.flags & ACC_ANNOTATION) return 'annotation';
  if (info.flags & ACC_INTERFACE) return 'interface';
  if (info.flags & ACC_ENUM) return 'enum';
  return info.recordComponentNames ? 'record' : 'class';
}

/** A class from a class file. Other classes are loaded only when a part needs them. */
export class BinaryClass implements ClassSymbol, SignatureScope {
  readonly kind = 'class';
  readonly declaration = undefined;
  readonly unit = undefined;
  readonly name: string;
  readonly packageName: string;
  readonly qualifiedName: string;
  readonly classKind: ClassKind;
  readonly nesting: 'top' | 'member';
  readonly modifiers: ReadonlySet<Modifier>;
  readonly annotations: readonly AnnotationUse[];
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly thisType: ClassType;

  private readonly headerReader: SignatureReader;
  private loadedSupertypes: readonly JavaType[] | undefined;
  private loadedAncestors: readonly ClassSymbol[] | undefined;
  private loadedFields: readonly VariableSymbol[] | undefined;
  private loadedMethods: readonly MethodSymbol[] | undefined;
  private loadedConstructors: readonly MethodSymbol[] | undefined;
  private loadedClasses: readonly ClassSymbol[] | undefined;

  constructor(
    private readonly info: ClassInfo,
    readonly outer: ClassSymbol | undefined,
    readonly findClass: (internalName: string) => ClassSymbol | undefined,
  ) {
    const slash = info.name.lastIndexOf('/');
    this.name = (outer && info.simpleName) || info.name.slice(slash + 1);
    this.packageName = info.name.slice(0, Math.max(slash, 0)).replaceAll('/', '.');
    const prefix = outer?.qualifiedName ?? this.packageName;
    this.qualifiedName = prefix ? `${prefix}.${this.name}` : this.name;
    this.classKind = classKindOf(info);
    this.nesting = outer ? 'member' : 'top';
    const modifiers = modifiersOf(info.flags, COMMON_FLAGS);
    if (info.permittedNames.length > 0) modifiers.add('sealed');
    this.modifiers = modifiers;
    this.annotations = info.annotations;

    const superNames = [...(info.superName ? [info.superName] : []), ...info.interfaceNames];
    const header = info.signature ?? superNames.map((name) => `L${name};`).join('');
    this.headerReader = new SignatureReader(header, this);
    this.typeParameters = this.headerReader.typeParameters(this);
    this.thisType = declaredType(this, modifiers.has('static'));
  }

  get form(): ClassForm | undefined {
    return this.info.form;
  }

  get marks(): TypeMarks | undefined {
    return this.info.marks;
  }

  findTypeParameter(name: string): TypeParameterSymbol | undefined {
    for (let type: ClassType | undefined = this.thisType; type; type = type.outer) {
      const found = type.symbol.typeParameters.find((parameter) => parameter.name === name);
      if (found) return found;
    }
    return undefined;
  }

  get superclass(): JavaType | undefined {
    return isInterface(this) ? undefined : this.supertypes[0];
  }

  get interfaces(): readonly JavaType[] {
    return this.supertypes.slice(1);
  }

  get directAncestors(): readonly ClassSymbol[] {
    return (this.loadedAncestors ??= [this.superclass, ...this.interfaces].flatMap((type) =>
      type?.kind === 'class' ? [type.symbol] : [],
    ));
  }

  get fields(): readonly VariableSymbol[] {
    return (this.loadedFields ??= this.info.fields.map((field) => new BinaryField(field, this)));
  }

  get methods(): readonly MethodSymbol[] {
    return (this.loadedMethods ??= this.loadMethods((name) => !name.startsWith('<')));
  }

  get constructors(): readonly MethodSymbol[] {
    return (this.loadedConstructors ??= this.loadMethods((name) => name === '<init>'));
  }

  get memberClasses(): readonly ClassSymbol[] {
    return (this.loadedClasses ??= this.info.memberClassNames.flatMap(
      (name) => this.findClass(name) ?? [],
    ));
  }

  get recordComponents(): readonly VariableSymbol[] {
    return (this.info.recordComponentNames ?? []).flatMap(
      (name) => this.fields.find((field) => field.name === name) ?? [],
    );
  }

  private get supertypes(): readonly JavaType[] {
    return (this.loadedSupertypes ??= this.headerReader.remainingTypes());
  }

  private loadMethods(accepts: (name: string) => boolean): MethodSymbol[] {
    return this.info.methods
      .filter((method) => accepts(method.name))
      .map((method) => new BinaryMethod(method, this));
  }
}
