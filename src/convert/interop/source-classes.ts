// The classes that kotlinc will make of the Kotlin sources, as the Java sources see them.
import type * as J from '../../java/ast.js';
import type {
  ClassInfo,
  ClassSource,
  FieldInfo,
  MethodInfo,
} from '../../java/classfile/class-info.js';
import { packageOf } from '../../java/classfile/descriptors.js';
import { Access } from '../../java/classfile/flags.js';
import type { MemberForm } from '../../java/model/foreign.js';
import type * as K from '../../kotlin/ast.js';
import { namedType } from '../../kotlin/build.js';
import { cached, capitalize, simpleName } from '../program/java-types.js';
import { inferredTypes } from './inferred-types.js';
import { jvmNameIn, MemberWriter, type Callable, type InferType } from './source-members.js';
import { classFlags, nameOfClass, packagePrefix, SourceNames, type Place } from './source-names.js';
import { SignatureWriter } from './source-types.js';
import { isAnnotated } from '../../kotlin/annotations.js';

const OBJECT = 'java/lang/Object';
const CONSTANT = Access.public | Access.static | Access.final;

interface Members {
  readonly fields: FieldInfo[];
  readonly methods: MethodInfo[];
}

export class KotlinSourceClasses implements ClassSource {
  private readonly names: SourceNames;
  private readonly inferType: InferType;
  private readonly facades = new Map<string, K.File[]>();
  private readonly packages = new Set<string>();

  constructor(
    files: readonly K.File[],
    units: readonly J.CompilationUnit[],
    libraries: ClassSource,
  ) {
    const sources = files.filter(({ path }) => !path.endsWith('.kts'));
    this.names = new SourceNames(
      sources,
      javaClassesOf(sources.length > 0 ? units : []),
      libraries,
    );
    this.inferType = inferredTypes(sources, this.names);
    for (const file of sources) {
      this.packages.add(packagePrefix(file).slice(0, -1));
      if (callablesOf(file.statements).length > 0)
        cached(this.facades, facadeNameOf(file), () => []).push(file);
    }
  }

  hasPackage(name: string): boolean {
    return this.packages.has(name);
  }

  find(name: string): ClassInfo | undefined {
    const place = this.names.declared.get(name);
    if (place?.node) return this.classAt(place, place.node);
    const files = this.facades.get(name);
    return files && this.facade(name, files);
  }

  private facade(name: string, files: readonly K.File[]): ClassInfo {
    const members: Members = { fields: [], methods: [] };
    for (const file of files) {
      const writer = this.writerAt({ file, name }, packageOf(name));
      addMembers(members, writer, callablesOf(file.statements), Access.static);
    }
    return {
      name,
      flags: Access.public | Access.final,
      superName: OBJECT,
      interfaceNames: [],
      annotations: [],
      memberClassNames: [],
      permittedNames: [],
      form: { kind: 'file' },
      ...members,
    };
  }

  private classAt(place: Place, node: K.Class): ClassInfo {
    const writer = new SignatureWriter(this.names, place, node.typeParameters);
    const signature = writer.typeParameters() + supertypesOf(place, node, writer).join('');
    const outer = place.outer?.node && place.outer;
    const isRecord = isAnnotated(node, 'JvmRecord');
    let members: Members | undefined;
    // Members may need inference, which most classes that are looked up never do.
    const load = (): Members => (members ??= this.membersAt(place, node));
    return {
      name: place.name,
      flags: classFlags(node),
      interfaceNames: [],
      signature,
      annotations: [],
      outerName: outer?.name,
      simpleName: outer && nameOfClass(node),
      memberClassNames: node.members.flatMap((each) =>
        each.kind === 'Class' ? `${place.name}$${nameOfClass(each)}` : [],
      ),
      permittedNames: [],
      recordComponentNames: isRecord
        ? node.primaryConstructor?.parameters.map(({ name }) => name)
        : undefined,
      form: {
        kind: node.keyword === 'object' ? 'object' : 'class',
        isFunctional: node.modifiers.includes('fun'),
      },
      marks: writer.marks,
      get fields() {
        return load().fields;
      },
      get methods() {
        return load().methods;
      },
    };
  }

  private membersAt(place: Place, node: K.Class): Members {
    const members: Members = { fields: [], methods: [] };
    const isObject = node.keyword === 'object';
    const writer = this.writerAt(place, isObject ? place.name : undefined);
    const parameters = node.primaryConstructor?.parameters ?? [];
    if (node.modifiers.includes('annotation'))
      return { fields: [], methods: parameters.map((each) => elementOf(each, writer)) };

    const own = [...parameters.filter(({ binding }) => binding), ...callablesOf(node.members)];
    if (isObject && !node.modifiers.includes('companion')) {
      members.fields.push(
        constantField('INSTANCE', place.name, { role: 'instance', name: node.name }),
      );
      for (const each of own) {
        members.fields.push(...writer.fieldsOf(each, Access.static));
        members.methods.push(
          ...writer.methodsOf(each, isAnnotated(each, 'JvmStatic') ? Access.static : 0),
        );
      }
    } else {
      addMembers(members, writer, own, 0);
    }
    if (node.keyword === 'class')
      members.methods.push(...constructorsOf(node, writer), ...generatedMethods(node, writer));
    if (isAnnotated(node, 'JvmRecord'))
      members.fields.push(...parameters.map((each) => componentOf(each, writer)));
    for (const { name } of node.entries)
      members.fields.push({ ...constantField(name, place.name), flags: CONSTANT | Access.enum });
    this.addCompanion(members, place, node);
    return members;
  }

  private addCompanion(members: Members, place: Place, node: K.Class): void {
    const companion = node.members.find(
      (each): each is K.Class => each.kind === 'Class' && each.modifiers.includes('companion'),
    );
    const name = companion && nameOfClass(companion);
    const home = this.names.declared.get(`${place.name}$${name}`);
    if (!companion || !name || !home) return;
    members.fields.push(constantField(name, home.name, { role: 'instance', name }));
    const writer = this.writerAt(home, home.name);
    for (const each of callablesOf(companion.members)) {
      members.fields.push(...writer.fieldsOf(each, Access.static));
      if (isAnnotated(each, 'JvmStatic'))
        members.methods.push(...writer.methodsOf(each, Access.static));
    }
  }

  private writerAt(place: Place, container: string | undefined): MemberWriter {
    return new MemberWriter(this.names, place, this.inferType, container?.replace(/[/$]/g, '.'));
  }
}

function addMembers(
  members: Members,
  writer: MemberWriter,
  callables: readonly Callable[],
  flags: number,
): void {
  for (const each of callables) {
    members.fields.push(...writer.fieldsOf(each, flags));
    members.methods.push(...writer.methodsOf(each, flags));
  }
}

function callablesOf(nodes: readonly K.Node[]): Callable[] {
  return nodes.filter((each) => each.kind === 'Function' || each.kind === 'Property');
}

function facadeNameOf(file: K.File): string {
  const stem = file.path.replace(/^.*[/\\]|\.kt$/g, '').replace(/[^\p{L}\p{N}]/gu, '_');
  return packagePrefix(file) + (jvmNameIn(file.annotations, 'file') ?? `${capitalize(stem)}Kt`);
}

/** The superclass, and then the interfaces. */
function supertypesOf(place: Place, node: K.Class, writer: SignatureWriter): string[] {
  const isClass = ({ typeRef, args }: K.Supertype): boolean =>
    args !== undefined ||
    ((writer.classOf(typeRef)?.flags ?? Access.interface) & Access.interface) === 0;
  const write = ({ typeRef }: K.Supertype): string => {
    const name = writer.classOf(typeRef)?.name.replace(/[/$]/g, '.') ?? '';
    return writer.boxed(typeRef, `s:${simpleName(name)}`);
  };
  const superclass = node.supertypes.find(isClass);
  const implicit = node.modifiers.includes('enum')
    ? `Ljava/lang/Enum<L${place.name};>;`
    : `L${OBJECT};`;
  const interfaces = node.supertypes.filter((each) => each !== superclass).map(write);
  if (node.modifiers.includes('annotation')) interfaces.push('Ljava/lang/annotation/Annotation;');
  return [superclass ? write(superclass) : implicit, ...interfaces];
}

function constantField(name: string, type: string, form?: MemberForm): FieldInfo {
  return {
    name,
    flags: CONSTANT,
    descriptor: `L${type};`,
    annotations: [],
    form,
    marks: { nullable: new Set() },
  };
}

function constructorsOf(
  { primaryConstructor, members }: K.Class,
  writer: MemberWriter,
): MethodInfo[] {
  const declared = [
    ...(primaryConstructor ? [primaryConstructor] : []),
    ...members.filter((each) => each.kind === 'Constructor'),
  ];
  const implicit: K.PrimaryConstructor = {
    kind: 'PrimaryConstructor',
    modifiers: [],
    annotations: [],
    parameters: [],
  };
  return (declared.length > 0 ? declared : [implicit]).flatMap((each) =>
    writer.constructorsOf(each),
  );
}

function generatedMethods(node: K.Class, writer: MemberWriter): MethodInfo[] {
  const self = namedType(
    node.name,
    node.typeParameters.map(({ name }) => namedType(name)),
  );
  if (node.modifiers.includes('enum')) {
    return [
      writer.generated('values', [], namedType('Array', [self]), Access.static),
      writer.generated(
        'valueOf',
        [{ typeRef: namedType('String'), modifiers: [] }],
        self,
        Access.static,
      ),
    ];
  }
  if (!node.modifiers.includes('data')) return [];
  const parameters = node.primaryConstructor?.parameters ?? [];
  return [
    writer.generated('copy', parameters, self),
    ...parameters.flatMap(({ typeRef }, index) =>
      typeRef ? writer.generated(`component${index + 1}`, [], typeRef) : [],
    ),
  ];
}

function componentOf(parameter: K.Parameter, writer: MemberWriter): FieldInfo {
  const [accessor] = writer.methodsOf(parameter);
  const descriptor = accessor?.descriptor.slice('()'.length) ?? `L${OBJECT};`;
  return {
    name: parameter.name,
    flags: Access.private | Access.final,
    descriptor,
    annotations: [],
    marks: accessor?.marks,
  };
}

/** On the JVM an annotation's `KClass` is a `Class`. */
function elementOf(parameter: K.Parameter, writer: MemberWriter): MethodInfo {
  const asJava = (type: K.Type | undefined): K.Type | undefined => {
    if (type?.kind !== 'NamedType') return type;
    const args = type.args.map((arg) => ({ ...arg, typeRef: asJava(arg.typeRef) }));
    return simpleName(type.name) === 'KClass'
      ? namedType('java.lang.Class', args)
      : { ...type, args };
  };
  const [getter] = writer.methodsOf(
    { ...parameter, typeRef: asJava(parameter.typeRef) },
    Access.abstract,
  );
  const method = getter ?? writer.generated(parameter.name, [], namedType('Any'));
  return { ...method, name: parameter.name, form: undefined };
}

function javaClassesOf(units: readonly J.CompilationUnit[]): Map<string, number> {
  const classes = new Map<string, number>();
  const add = (declaration: J.ClassDecl, name: string): void => {
    const { classKind, modifiers } = declaration;
    const isInterface = classKind === 'interface' || classKind === 'annotation';
    const isFinal = classKind === 'record' || modifiers.includes('final');
    classes.set(name, (isInterface ? Access.interface : 0) | (isFinal ? Access.final : 0));
    for (const member of declaration.members)
      if (member.kind === 'ClassDecl') add(member, `${name}$${member.name}`);
  };
  for (const unit of units) {
    const prefix = unit.package ? `${unit.package.name.replaceAll('.', '/')}/` : '';
    for (const declaration of unit.types) add(declaration, prefix + declaration.name);
  }
  return classes;
}
