// Fields and methods from class files. Their signatures are read on first use.
import type { FieldInfo, MethodInfo } from '../classfile/class-info.js';
import type { MemberForm, TypeMarks } from './foreign.js';
import { missingClass, SignatureReader, type SignatureScope } from './signature.js';
import type {
  AnnotationUse,
  ClassSymbol,
  MethodSymbol,
  Modifier,
  TypeParameterSymbol,
  VariableSymbol,
} from './symbols.js';
import { classType, isInterface } from './type-factory.js';
import type { Constant, JavaType } from './types.js';

type FlagNames = readonly (readonly [number, Modifier])[];

const ACC_VARARGS = 0x80;
export const ACC_ENUM = 0x4000;

export const COMMON_FLAGS: FlagNames = [
  [0x1, 'public'],
  [0x2, 'private'],
  [0x4, 'protected'],
  [0x8, 'static'],
  [0x10, 'final'],
  [0x400, 'abstract'],
];
const FIELD_FLAGS: FlagNames = [...COMMON_FLAGS, [0x40, 'volatile'], [0x80, 'transient']];
const METHOD_FLAGS: FlagNames = [...COMMON_FLAGS, [0x20, 'synchronized'], [0x100, 'native']];
const NO_MODIFIERS: ReadonlySet<Modifier> = new Set();

export function modifiersOf(flags: number, names: FlagNames): Set<Modifier> {
  const modifiers = new Set<Modifier>();
  for (const [flag, name] of names) if (flags & flag) modifiers.add(name);
  return modifiers;
}

export class BinaryField implements VariableSymbol {
  readonly kind = 'variable';
  readonly declaration = undefined;
  readonly name: string;
  readonly role: 'field' | 'enumConstant';
  readonly modifiers: ReadonlySet<Modifier>;
  readonly annotations: readonly AnnotationUse[];
  private loadedType: JavaType | undefined;

  constructor(
    private readonly info: FieldInfo,
    readonly owner: ClassSymbol & SignatureScope,
  ) {
    this.name = info.name;
    this.role = info.flags & ACC_ENUM ? 'enumConstant' : 'field';
    this.modifiers = modifiersOf(info.flags, FIELD_FLAGS);
    this.annotations = info.annotations;
  }

  get form(): MemberForm | undefined {
    return this.info.form;
  }

  get marks(): TypeMarks | undefined {
    return this.info.marks;
  }

  get type(): JavaType {
    const { signature, descriptor } = this.info;
    return (this.loadedType ??= new SignatureReader(signature ?? descriptor, this.owner).type());
  }

  get constant(): Constant | undefined {
    const { constant, descriptor } = this.info;
    return descriptor === 'Z' && constant !== undefined ? Boolean(constant) : constant;
  }
}

type MethodHeader = Pick<MethodSymbol, 'typeParameters' | 'parameters' | 'returnType' | 'thrown'>;

export class BinaryMethod implements MethodSymbol {
  readonly kind = 'method';
  readonly declaration = undefined;
  readonly name: string;
  readonly isConstructor: boolean;
  readonly isVarargs: boolean;
  readonly mayReturnNull: boolean;
  readonly annotations: readonly AnnotationUse[];
  private loadedModifiers: Set<Modifier> | undefined;
  private loadedHeader: MethodHeader | undefined;

  constructor(
    private readonly info: MethodInfo,
    readonly owner: ClassSymbol & SignatureScope,
  ) {
    this.name = info.name;
    this.isConstructor = info.name === '<init>';
    this.isVarargs = (info.flags & ACC_VARARGS) !== 0;
    this.mayReturnNull = info.mayReturnNull;
    this.annotations = info.annotations;
  }

  get form(): MemberForm | undefined {
    return this.info.form;
  }

  get marks(): TypeMarks | undefined {
    return this.info.marks;
  }

  get modifiers(): ReadonlySet<Modifier> {
    if (this.loadedModifiers) return this.loadedModifiers;
    const modifiers = modifiersOf(this.info.flags, METHOD_FLAGS);
    const hasInstanceBody = !modifiers.has('abstract') && !modifiers.has('static');
    if (hasInstanceBody && isInterface(this.owner)) modifiers.add('default');
    return (this.loadedModifiers = modifiers);
  }

  get typeParameters(): readonly TypeParameterSymbol[] {
    return this.header.typeParameters;
  }

  get parameters(): readonly VariableSymbol[] {
    return this.header.parameters;
  }

  get returnType(): JavaType {
    return this.header.returnType;
  }

  get thrown(): readonly JavaType[] {
    return this.header.thrown;
  }

  private get header(): MethodHeader {
    return (this.loadedHeader ??= this.readHeader());
  }

  private readHeader(): MethodHeader {
    const { info, owner } = this;
    const reader = new SignatureReader(info.signature ?? info.descriptor, owner);
    const typeParameters = reader.typeParameters(this);
    const types = reader.parameterTypes();
    const returnType = reader.type();
    const thrown = reader.remainingTypes();
    if (thrown.length === 0) {
      for (const name of info.exceptions) {
        const symbol = owner.findClass(name);
        thrown.push(symbol ? classType(symbol) : missingClass(name));
      }
    }
    // Only the descriptor lists the enclosing instance.
    const isInner = owner.outer !== undefined && !owner.modifiers.has('static');
    if (this.isConstructor && isInner && !info.signature) types.shift();
    // Some compilers list the implicit parameters first, and type annotations end at the last one.
    const annotated = info.parameterAnnotations ?? [];
    const implicit = Math.max(0, annotated.length - types.length);
    const parameters = types.map((type, index): VariableSymbol => {
      return {
        kind: 'variable',
        role: 'parameter',
        name: `p${index}`,
        modifiers: NO_MODIFIERS,
        annotations: annotated[implicit + index] ?? [],
        owner,
        type,
        constant: undefined,
        declaration: undefined,
      };
    });
    return { typeParameters, parameters, returnType, thrown };
  }
}
