// The `serialVersionUID` that the JVM derives for a class that declares none: a hash of its name and
// members, as section 4.6 of the Java Object Serialization Specification defines it.
import { createHash } from 'node:crypto';
import type * as J from '../../java/ast.js';
import {
  binaryNameOf,
  descriptorOf,
  erasedTypeName,
  methodDescriptorOf,
} from '../../java/model/erased-names.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { forEachChild } from '../../java/walk.js';
import { classOf, isStatic, mentions } from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { Access } from '../../java/classfile/flags.js';

/** The modifiers that enter the hash. */
const HASHED = [
  'public',
  'private',
  'protected',
  'static',
  'final',
  'synchronized',
  'volatile',
  'transient',
  'native',
  'abstract',
] as const;

interface Entry {
  readonly name: string;
  readonly flags: number;
  readonly descriptor: string;
}

export interface SerialVersion {
  readonly value: bigint;
  /** Why javac's class may have had another. */
  readonly doubt?: string;
}

/** For a class that is not inner, local or anonymous. */
export function defaultSerialVersion(project: Project, symbol: ClassSymbol): SerialVersion {
  const { program } = project;
  const hash = createHash('sha1');
  const writeText = (text: string): void => {
    const bytes = Buffer.from(text);
    hash.update(Uint8Array.of(bytes.length >> 8, bytes.length)).update(bytes);
  };
  const writeInt = (value: number): void =>
    void hash.update(Uint8Array.of(0, 0, value >> 8, value));
  const write = ({ name, flags, descriptor }: Entry): void => {
    writeText(name);
    writeInt(flags);
    writeText(descriptor);
  };

  writeText(binaryNameOf(symbol));
  writeInt(flagsOf(symbol) & (Access.public | Access.final | Access.abstract));
  symbol.interfaces
    .map((type) => erasedTypeName(program, type))
    .sort()
    .forEach(writeText);
  const asserts = symbol.declaration?.members.some(hasAssertion) ?? false;
  fieldEntries(project, symbol, asserts).sort(byNameAndDescriptor).forEach(write);
  if (asserts || hasStaticInitializer(symbol))
    write({ name: '<clinit>', flags: Access.static, descriptor: '()V' });
  for (const entries of [
    symbol.constructors.map((each) => entryOf(project, each)),
    [...symbol.methods.map((each) => entryOf(project, each)), ...bridgesOf(project, symbol)],
  ]) {
    for (const entry of entries.sort(byNameAndDescriptor)) {
      if ((entry.flags & Access.private) === 0)
        write({ ...entry, descriptor: entry.descriptor.replaceAll('/', '.') });
    }
  }
  return { value: hash.digest().readBigInt64LE(), doubt: doubtAbout(project, symbol) };
}

function flagsOf({ modifiers }: MemberSymbol): number {
  return HASHED.reduce((flags, name) => (modifiers.has(name) ? flags | Access[name] : flags), 0);
}

function byNameAndDescriptor(a: Entry, b: Entry): number {
  const [x, y] = a.name === b.name ? [a.descriptor, b.descriptor] : [a.name, b.name];
  return Number(x > y) - Number(x < y);
}

function entryOf({ program }: Project, method: MethodSymbol): Entry {
  return {
    name: method.name,
    flags: flagsOf(method),
    descriptor: methodDescriptorOf(program, method),
  };
}

function fieldEntries({ program }: Project, { fields }: ClassSymbol, asserts: boolean): Entry[] {
  const entries = fields
    .filter(
      ({ modifiers }) =>
        !modifiers.has('private') || !(modifiers.has('static') || modifiers.has('transient')),
    )
    .map((field) => ({
      name: field.name,
      flags: flagsOf(field),
      descriptor: descriptorOf(program, field.type),
    }));
  const switchOfAssertions = {
    name: '$assertionsDisabled',
    flags: Access.static | Access.final,
    descriptor: 'Z',
  };
  return asserts ? [...entries, switchOfAssertions] : entries;
}

function hasAssertion(node: J.Node): boolean {
  let found = node.kind === 'Assert';
  if (node.kind !== 'ClassDecl') forEachChild(node, (child) => (found ||= hasAssertion(child)));
  return found;
}

function hasStaticInitializer({ declaration, fields }: ClassSymbol): boolean {
  return (
    (declaration?.members.some((each) => each.kind === 'Initializer' && each.isStatic) ?? false) ||
    fields.some(
      (field) =>
        isStatic(field) &&
        field.constant === undefined &&
        field.declaration?.kind === 'Declarator' &&
        field.declaration.initializer !== undefined,
    )
  );
}

/** The methods that javac adds where an erasure differs, or a public class inherits from a hidden one. */
function bridgesOf(project: Project, symbol: ClassSymbol): Entry[] {
  const { program, usage } = project;
  const pairs = [
    ...symbol.methods
      .filter((method) => !isStatic(method))
      .flatMap((method) =>
        program.overriddenMethods(method).map((implemented) => ({ method, implemented })),
      ),
    ...usage.inheritedImplementations.filter(({ site }) => site === symbol),
  ].filter(
    ({ method, implemented }) =>
      entryOf(project, method).descriptor !== entryOf(project, implemented).descriptor,
  );
  const bridges = [
    ...pairs,
    ...republished(project, symbol).map((method) => ({ method, implemented: method })),
  ].map(({ method, implemented }) => ({
    ...entryOf(project, implemented),
    flags: flagsOf(method) & (Access.public | Access.protected),
  }));
  return [...new Map(bridges.map((each) => [each.name + each.descriptor, each])).values()];
}

function republished({ program }: Project, symbol: ClassSymbol): MethodSymbol[] {
  const methods: MethodSymbol[] = [];
  let at = symbol.modifiers.has('public') ? classOf(symbol.superclass) : undefined;
  for (; at && !at.modifiers.has('public'); at = classOf(at.superclass)) {
    methods.push(
      ...at.methods.filter(
        (method) =>
          (flagsOf(method) & (Access.public | Access.final | Access.abstract | Access.static)) ===
            Access.public && program.methodsNamed(symbol, method.name).includes(method),
      ),
    );
  }
  return methods;
}

function doubtAbout({ program, usage }: Project, symbol: ClassSymbol): string | undefined {
  const members = [...symbol.fields, ...symbol.methods, ...symbol.constructors];
  const types = members.flatMap((each) =>
    each.kind === 'variable'
      ? [each.type]
      : [each.returnType, ...each.parameters.map(({ type }) => type)],
  );
  const hasUnnamedType = types.some((type) =>
    mentions(program.erasure(type), (each) => each.kind === 'unknown' && !each.qualifiedName),
  );
  if (hasUnnamedType || program.hasUnknownAncestor(symbol))
    return 'some of its types are on no path';
  const hasAccessors = members.some(
    (each) =>
      each.modifiers.has('private') &&
      !(each.kind === 'variable' && each.constant !== undefined) &&
      usage.usesOf(each).some(({ from }) => from !== symbol),
  );
  return hasAccessors
    ? 'for Java 10 or older, javac adds methods through which other classes reach its private members'
    : undefined;
}
