import type { Constant } from '../model/types.js';
import { readAnnotations } from './annotations.js';
import { Attributes } from './attributes.js';
import { ByteReader, FormatError } from './bytes.js';
import type { ClassInfo, FieldInfo, MethodInfo } from './class-info.js';
import { ConstantPool } from './constant-pool.js';
import { returnsReference } from './descriptors.js';
import { Access } from './flags.js';
import { traceReturns } from './null-flow.js';

const MAGIC = 0xcafebabe;

interface RawMember {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

interface InnerClass {
  readonly name: string;
  readonly outerName: string | undefined;
  readonly simpleName: string | undefined;
  readonly flags: number;
}

/** Reads a class file of any version. Throws a `FormatError`, and nothing else, for bad bytes. */
export function readClass(bytes: Buffer): ClassInfo {
  const reader = new ByteReader(bytes);
  if (reader.u4() !== MAGIC) throw new FormatError('it is not a class file');
  reader.skip(4);
  const pool = new ConstantPool(reader);
  const flags = reader.u2();
  const name = pool.className(reader.u2());
  const superIndex = reader.u2();
  const interfaceNames = reader.list(() => pool.className(reader.u2()));
  const fields = reader.list(() => readMember(reader, pool));
  const methods = reader.list(() => readMember(reader, pool));
  const attributes = new Attributes(reader, pool);

  const innerClasses = attributes.list('InnerClasses', (entry) => readInnerClass(entry, pool));
  const members = (innerClasses ?? []).filter((inner) => inner.outerName && inner.simpleName);
  const self = members.find((inner) => inner.name === name);
  const recordComponentNames = attributes.list('Record', (component) => {
    const componentName = pool.text(component.u2());
    component.skip(2);
    new Attributes(component, pool);
    return componentName;
  });
  const nullReturning = findNullReturning(methods, pool, name);
  const superName = superIndex === 0 ? undefined : pool.className(superIndex);
  const { own, marks, metadata } = readAnnotations(attributes, pool, [
    superName ?? '',
    ...interfaceNames,
  ]);
  return {
    name,
    flags: self?.flags ?? flags,
    superName,
    interfaceNames,
    signature: readSignature(attributes, pool),
    annotations: own,
    marks,
    metadata,
    outerName: self?.outerName,
    simpleName: self?.simpleName,
    memberClassNames: members
      .filter((inner) => inner.outerName === name && !(inner.flags & Access.synthetic))
      .map((inner) => inner.name),
    permittedNames: readClassNames(attributes, 'PermittedSubclasses', pool),
    recordComponentNames,
    fields: fields
      .filter((field) => isApi(field) || recordComponentNames?.includes(field.name))
      .map((field) => toField(field, pool)),
    methods: methods
      .filter((method) => isApi(method) && !(method.flags & Access.bridge))
      .filter((method) => method.name !== '<clinit>')
      .map((method) => toMethod(method, pool, nullReturning.has(keyOf(method)))),
  };
}

function readMember(reader: ByteReader, pool: ConstantPool): RawMember {
  return {
    flags: reader.u2(),
    name: pool.text(reader.u2()),
    descriptor: pool.text(reader.u2()),
    attributes: new Attributes(reader, pool),
  };
}

function readInnerClass(reader: ByteReader, pool: ConstantPool): InnerClass {
  const name = pool.className(reader.u2());
  const outerIndex = reader.u2();
  const nameIndex = reader.u2();
  return {
    name,
    outerName: outerIndex === 0 ? undefined : pool.className(outerIndex),
    simpleName: nameIndex === 0 ? undefined : pool.text(nameIndex),
    flags: reader.u2(),
  };
}

function readSignature(attributes: Attributes, pool: ConstantPool): string | undefined {
  return attributes.read('Signature', (reader) => pool.text(reader.u2()));
}

function readClassNames(attributes: Attributes, name: string, pool: ConstantPool): string[] {
  return attributes.list(name, (reader) => pool.className(reader.u2())) ?? [];
}

function isApi(member: RawMember): boolean {
  return (member.flags & (Access.private | Access.synthetic)) === 0;
}

function keyOf(method: RawMember): string {
  return method.name + method.descriptor;
}

function toField(field: RawMember, pool: ConstantPool): FieldInfo {
  const { name, flags, descriptor, attributes } = field;
  const constant = attributes.read('ConstantValue', (reader): Constant => {
    const value = pool.constant(reader.u2());
    return descriptor === 'Z' ? value !== 0 : value;
  });
  const signature = readSignature(attributes, pool);
  const { own: annotations, marks } = readAnnotations(attributes, pool);
  return { name, flags, descriptor, signature, annotations, marks, constant };
}

function toMethod(method: RawMember, pool: ConstantPool, mayReturnNull: boolean): MethodInfo {
  const { name, flags, descriptor, attributes } = method;
  const { own, parameters, marks } = readAnnotations(attributes, pool);
  return {
    name,
    flags,
    descriptor,
    signature: readSignature(attributes, pool),
    annotations: own,
    exceptions: readClassNames(attributes, 'Exceptions', pool),
    parameterAnnotations: parameters,
    marks,
    mayReturnNull,
  };
}

/** The methods that return a null constant, and those that return the result of one that does. */
function findNullReturning(methods: RawMember[], pool: ConstantPool, owner: string): Set<string> {
  const found = new Set<string>();
  const callers = new Map<string, string[]>();
  for (const method of methods) {
    if (!returnsReference(method.descriptor)) continue;
    const returned = method.attributes.read('Code', (code) => traceReturns(code, pool, owner));
    if (returned?.nullConstant) found.add(keyOf(method));
    for (const callee of returned?.callees ?? []) {
      const known = callers.get(callee) ?? [];
      known.push(keyOf(method));
      callers.set(callee, known);
    }
  }
  for (const key of found) callers.get(key)?.forEach((caller) => found.add(caller));
  return found;
}
