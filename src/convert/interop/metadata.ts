// Reads the `kotlin.Metadata` annotation. The numbers are those of the compiler's metadata.proto.
import type { Metadata } from '../../java/classfile/class-info.js';
import type { ClassForm, MemberForm, TypeMarks } from '../../java/model/foreign.js';
import { Message } from './protobuf.js';

export const CLASS_METADATA = 1;
const CLASS = { flags: 1, companion: 4, typeParameter: 5, supertype: 6, constructor: 8 } as const;
const MEMBERS = { class: { function: 9, property: 10 }, file: { function: 3, property: 4 } };
const MEMBER = { name: 2, result: 3, typeParameter: 4, receiver: 5, parameter: 6, jvm: 100 };
const FUNCTION_FLAGS = 9;
const PROPERTY_FLAGS = 11;
const CONSTRUCTOR_PARAMETER = 2;
const PARAMETER_TYPE = 3;
const UPPER_BOUND = 5;
const ACCESSORS = { getter: 3, setter: 4 } as const;
const SIGNATURE = { name: 1, descriptor: 2 };
const TYPE = { argument: 2, nullable: 3, className: 6 };
const ARGUMENT = { projection: 1, type: 2 };
const INVARIANT = 2;
const RECORD = { range: 1, predefined: 2 };

/** Public and final, which is what absent flags mean. */
const DEFAULT_FLAGS = 6;
const VISIBILITY = 0b1110;
const IS_VARIABLE = 1 << 8;
const IS_SUSPEND = 1 << 13;
const IS_FUNCTIONAL = 1 << 14;
const OBJECT_KINDS = [5, 6];

/** The class names that the compiler gives by number. */
const PREDEFINED = [
  ...'Any Nothing Unit Throwable Number Byte Double Float Int Long Short Boolean Char'.split(' '),
  ...'CharSequence String Comparable Enum Array'.split(' '),
  ...'Byte Double Float Int Long Short Boolean Char'.split(' ').map((name) => `${name}Array`),
  ...'Cloneable Annotation'.split(' '),
  ...'Iterable Collection List Set Map Entry Iterator ListIterator'
    .split(' ')
    .flatMap((name) => [name, `Mutable${name}`]),
];

/** One JVM member that a Kotlin declaration gives. */
export interface Entry {
  readonly jvmName: string;
  /** Left out where it follows from the Kotlin types. */
  readonly descriptor?: string;
  /** The simple names of their classes; empty for a type parameter. */
  readonly parameters: readonly string[];
  readonly form: MemberForm;
  readonly marks: TypeMarks;
}

export interface Declarations {
  readonly form: ClassForm;
  readonly marks: TypeMarks;
  readonly companion?: string;
  readonly entries: readonly Entry[];
}

export function readDeclarations(metadata: Metadata, container: string): Declarations {
  return new MetadataReader(metadata).read(container);
}

type Places = readonly (readonly [position: string, type: Message | undefined])[];

class MetadataReader {
  private readonly root: Message;
  private readonly predefined = new Map<number, string>();

  constructor(private readonly metadata: Metadata) {
    // Each character is a byte, after a first one that says so.
    const [table, root] = Message.pair(Buffer.from(metadata.data.join('').slice(1), 'latin1'));
    this.root = root;
    let index = 0;
    for (const record of table.messages(1)) {
      const name = PREDEFINED[record.number(RECORD.predefined) ?? -1];
      if (name) this.predefined.set(index, name);
      index += record.number(RECORD.range) ?? 1;
    }
  }

  read(container: string): Declarations {
    const { root } = this;
    const isClass = this.metadata.kind === CLASS_METADATA;
    const flags = isClass ? (root.number(CLASS.flags) ?? DEFAULT_FLAGS) : 0;
    const isObject = OBJECT_KINDS.includes((flags >> 6) & 7);
    const kind = isObject ? 'object' : isClass ? 'class' : 'file';
    const home = kind === 'class' ? undefined : container;
    const fields = isClass ? MEMBERS.class : MEMBERS.file;
    const ofClass = (field: number): Message[] => (isClass ? root.messages(field) : []);
    const supertypes = ofClass(CLASS.supertype).map(
      (type) => [`s:${this.classNameOf(type).replace(/^Mutable/, '')}`, type] as const,
    );
    return {
      form: { kind, isFunctional: (flags & IS_FUNCTIONAL) !== 0 },
      marks: this.marksOf(supertypes, ofClass(CLASS.typeParameter)),
      companion: isClass ? this.text(root.number(CLASS.companion)) : undefined,
      entries: [
        ...ofClass(CLASS.constructor).map((each) => this.constructorEntry(each)),
        ...root.messages(fields.function).map((each) => this.functionEntry(each, home)),
        ...root.messages(fields.property).flatMap((each) => this.propertyEntries(each, home)),
      ],
    };
  }

  private constructorEntry(constructor: Message): Entry {
    const types = constructor
      .messages(CONSTRUCTOR_PARAMETER)
      .map((each) => each.message(PARAMETER_TYPE));
    const form = { role: 'function', name: '<init>' } as const;
    return this.entry(form, constructor.message(MEMBER.jvm), types);
  }

  private functionEntry(member: Message, container: string | undefined): Entry {
    const flags = member.number(FUNCTION_FLAGS) ?? DEFAULT_FLAGS;
    const types = [
      ...member.messages(MEMBER.receiver),
      ...member.messages(MEMBER.parameter).map((each) => each.message(PARAMETER_TYPE)),
    ];
    const plain = this.formOf(member, 'function', flags, container);
    const isSuspend = (flags & IS_SUSPEND) !== 0;
    const form: MemberForm = isSuspend ? { ...plain, obstacle: 'suspend' } : plain;
    const parameters = isSuspend ? [...types, undefined] : types;
    return this.entry(form, member.message(MEMBER.jvm), parameters, member);
  }

  private propertyEntries(member: Message, container: string | undefined): Entry[] {
    const flags = member.number(PROPERTY_FLAGS) ?? DEFAULT_FLAGS;
    const receiver = member.messages(MEMBER.receiver);
    const formAs = (role: MemberForm['role']): MemberForm => ({
      ...this.formOf(member, role, flags, container),
      isVariable: (flags & IS_VARIABLE) !== 0,
    });
    const accessors = (['getter', 'setter'] as const).flatMap((role) => {
      const signature = member.message(MEMBER.jvm)?.message(ACCESSORS[role]);
      const types = role === 'getter' ? receiver : [...receiver, member.message(MEMBER.result)];
      return signature ? this.entry(formAs(role), signature, types, member) : [];
    });
    return [...accessors, this.entry(formAs('field'), undefined, [], member)];
  }

  private formOf(
    member: Message,
    role: MemberForm['role'],
    flags: number,
    container: string | undefined,
  ): MemberForm {
    return {
      role,
      name: this.text(member.number(MEMBER.name)) ?? '',
      container,
      isExtension: member.message(MEMBER.receiver) !== undefined,
      obstacle: (flags & VISIBILITY) === 0 ? 'internal' : undefined,
    };
  }

  private entry(
    form: MemberForm,
    signature: Message | undefined,
    parameters: readonly (Message | undefined)[],
    member?: Message,
  ): Entry {
    const places: Places = [
      ['r', member?.message(MEMBER.result)],
      ...parameters.map((type, index) => [`p${index}`, type] as const),
    ];
    return {
      jvmName: this.text(signature?.number(SIGNATURE.name)) ?? form.name,
      descriptor: this.text(signature?.number(SIGNATURE.descriptor)),
      parameters: parameters.map((type) => (type ? this.classNameOf(type) : '')),
      form,
      marks: this.marksOf(places, member?.messages(MEMBER.typeParameter) ?? []),
    };
  }

  private marksOf(places: Places, typeParameters: readonly Message[]): TypeMarks {
    const [nullable, mutable] = [new Set<string>(), new Set<string>()];
    const mark = (position: string, type: Message): void => {
      const name = this.classNameOf(type);
      const args = type.messages(TYPE.argument);
      const projection = args[0]?.number(ARGUMENT.projection) ?? INVARIANT;
      if (type.number(TYPE.nullable)) nullable.add(position);
      if (name === 'Array' ? projection === INVARIANT : name.startsWith('Mutable'))
        mutable.add(position);
      args.forEach((arg, index) => {
        const inner = arg.message(ARGUMENT.type);
        if (inner) mark(`${position}.${index}`, inner);
      });
    };
    for (const [position, type] of places) if (type) mark(position, type);
    typeParameters.forEach((parameter, index) => {
      const bounds = parameter.messages(UPPER_BOUND);
      if (bounds.every((bound) => bound.number(TYPE.nullable))) nullable.add(`b${index}`);
    });
    return { nullable, mutable };
  }

  private classNameOf(type: Message): string {
    const index = type.number(TYPE.className) ?? -1;
    return this.predefined.get(index) ?? this.text(index)?.replace(/^.*[/$.]|;$/g, '') ?? '';
  }

  private text(index: number | undefined): string | undefined {
    return this.metadata.strings[index ?? -1];
  }
}
