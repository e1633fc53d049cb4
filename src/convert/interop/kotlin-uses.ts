// How the Kotlin that stays depends on the Java sources. The binder resolves it against stubs of
// those; what it cannot resolve counts for every member of that name.
import type { JavaProgram } from '../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  MethodSymbol,
  VariableSymbol,
} from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import type * as K from '../../kotlin/ast.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { isExpr, walk } from '../../kotlin/walk.js';
import { jvmGetterName, jvmSetterName } from '../../rules/classes/accessor-names.js';
import type { Facts } from '../../rules/engine/index.js';
import { ProjectFacts } from '../../rules/engine/project-facts.js';
import { TreeIndex } from '../../rules/engine/tree-index.js';
import type { SourceFile } from '../../text/source-file.js';
import { cached, isStatic, simpleName } from '../program/java-types.js';
import { mappedType, PRIMITIVE_NAMES } from '../jdk/mapped-types.js';
import { bindContext } from './bind-context.js';
import { javaStubOf } from './java-stubs.js';
import { findNonNullUse, isMutated } from './value-uses.js';

export interface KotlinUse {
  /** `property`: an accessor, through the property that Kotlin makes of it. */
  readonly as: 'itself' | 'property' | 'override' | 'import';
  /** `file:line` */
  readonly place: string;
  /** The arguments that may be null. A field's new value is its first. */
  readonly nulls?: readonly number[];
  /** The arguments, which may be results of other Java members. */
  readonly args?: readonly K.Node[];
  /** Where it relies on the result's not being null. */
  readonly nonNullPlace?: string;
  readonly mutatesResult?: boolean;
  readonly isInSubclass?: boolean;
  /** It may mean an overload of this member. */
  readonly isAmbiguous?: boolean;
  readonly override?: { readonly node: K.Function; readonly owner: K.Class | undefined };
}

export class KotlinUses {
  /** The names of classes, and of members that could not be resolved. */
  readonly names = new Set<string>();
  /** The names of the functions and classes in calls that could not be resolved. */
  readonly unresolvedCalls = new Set<string>();
  /** The accessors that an unresolved property may stand for. */
  readonly accessorNames = new Set<string>();
  /** The simple names of the classes that it extends or implements. */
  readonly supertypes = new Set<string>();
  /** The simple names of the classes in its public signatures. */
  readonly exposed = new Set<string>();
  readonly packages = new Set<string>();
  readonly resolved = new Map<MemberSymbol, KotlinUse[]>();
  /** The members whose value an expression is. */
  readonly sources = new Map<K.Node, readonly Member[]>();

  of(symbol: MemberSymbol): readonly KotlinUse[] {
    return this.resolved.get(symbol) ?? [];
  }
}

export function findKotlinUses(
  program: JavaProgram,
  sources: ReadonlyMap<K.File, SourceFile>,
): KotlinUses {
  const uses = new KotlinUses();
  const files = [...sources.keys()];
  for (const file of files) uses.packages.add(file.package?.name ?? '');
  if (files.length === 0) return uses;
  bindContext(files, { javaStubOf: (name) => javaStubOf(program, name) });
  const facts = new ProjectFacts(new TreeIndex(files));
  for (const [file, source] of sources) {
    const finder = new UseFinder(program, facts, source, uses);
    walk(file, (node) => finder.visit(node));
  }
  return uses;
}

type Reference = K.Name | K.MemberAccess | K.CallableReference;
type Member = MethodSymbol | VariableSymbol;

class UseFinder {
  constructor(
    private readonly program: JavaProgram,
    private readonly facts: Facts,
    private readonly source: SourceFile,
    private readonly uses: KotlinUses,
  ) {}

  visit(node: K.Node): void {
    switch (node.kind) {
      case 'Name':
      case 'MemberAccess':
      case 'CallableReference':
        return this.visitReference(node);
      case 'NamedType':
        for (const part of node.name.split('.')) this.uses.names.add(part);
        if (this.isInPublicSignature(node)) this.uses.exposed.add(simpleName(node.name));
        return;
      case 'Import':
        return this.visitImport(node);
      case 'Function':
        return node.modifiers.includes('override') ? this.visitOverride(node) : undefined;
      case 'Supertype':
        if (node.typeRef.kind !== 'NamedType') return;
        this.uses.supertypes.add(simpleName(node.typeRef.name));
        return (
          node.args && this.visitCall(node, node.symbol, node.args, simpleName(node.typeRef.name))
        );
      case 'Delegation':
        return this.visitCall(node, node.symbol, node.args, '');
      default:
    }
  }

  private visitReference(node: Reference): void {
    const { facts, uses } = this;
    const { symbol, name } = node;
    const parent = facts.parent(node);
    if (parent?.kind === 'Call' && parent.callee === node) {
      const lambda: K.Argument[] = parent.trailingLambda
        ? [{ kind: 'Argument', value: parent.trailingLambda }]
        : [];
      return this.visitCall(parent, symbol, [...parent.args, ...lambda], name);
    }
    if (!symbol || symbol.kind === 'class' || node.kind === 'CallableReference')
      uses.names.add(name);
    if (!symbol && !this.isOnLibraryType(node)) {
      uses.accessorNames.add(jvmGetterName(name));
      if (facts.accessOf(node) !== 'read') uses.accessorNames.add(jvmSetterName(name));
    }
    const owner = symbol?.kind === 'property' ? this.ownerOf(symbol) : undefined;
    if (owner) this.visitVariable(node, owner);
  }

  /** Its receiver's class is named and not found. A library cannot inherit from the project. */
  private isOnLibraryType(node: Reference): boolean {
    const type = node.kind === 'MemberAccess' ? this.facts.typeOf(node.receiver) : undefined;
    return type?.kind === 'NamedType' && type.symbol === undefined;
  }

  private visitVariable(node: Reference, owner: ClassSymbol): void {
    const { facts, program } = this;
    const access = facts.accessOf(node);
    const parent = facts.parent(node);
    const args = parent?.kind === 'Assignment' && access === 'write' ? [parent.value] : [];
    const read = access === 'write' ? {} : this.resultUse(node);
    const common = { ...this.useAt(node, owner), args, nulls: this.nullsAmong(args) };
    const field = program.fieldNamed(owner, node.name);
    if (field && !field.modifiers.has('private'))
      return this.add([field], { ...common, ...read }, node);
    const accessors = (name: string, arity: number): MethodSymbol[] =>
      program.methodsNamed(owner, name).filter(({ parameters }) => parameters.length === arity);
    // The property has the getter's type, so that must admit what is assigned.
    this.add(accessors(jvmGetterName(node.name), 0), { ...common, ...read, as: 'property' }, node);
    if (access !== 'read')
      this.add(accessors(jvmSetterName(node.name), 1), { ...common, as: 'property' });
  }

  private visitCall(
    node: K.Node,
    symbol: KotlinSymbol | undefined,
    args: readonly K.Argument[],
    name: string,
  ): void {
    if (!symbol || symbol.kind === 'class') this.uses.names.add(name);
    if (!symbol) this.uses.unresolvedCalls.add(name);
    const owner = symbol && symbol.kind !== 'class' ? this.ownerOf(symbol) : undefined;
    if (!owner || !symbol) return;
    if (symbol.kind === 'constructor') this.uses.names.add(owner.name);
    const namesakes =
      symbol.kind === 'constructor' ? owner.constructors : this.program.methodsNamed(owner, name);
    const methods = namesakes.filter(
      ({ parameters, isVarargs }) => isVarargs || parameters.length === args.length,
    );
    const values = args.map(({ value }) => value);
    this.add(
      methods,
      {
        ...this.useAt(node, owner),
        ...this.resultUse(node),
        args: values,
        nulls: this.nullsAmong(values),
      },
      node,
    );
  }

  private visitOverride(node: K.Function): void {
    const owner = this.facts.enclosing(node, 'Class', 'EnumEntry');
    const supers = node.symbol?.supers ?? [];
    if (supers.length === 0) this.uses.names.add(node.name);
    const override = { node, owner: owner?.kind === 'Class' ? owner : undefined };
    for (const declaring of supers.flatMap((each) => this.ownerOf(each) ?? [])) {
      const methods = declaring.methods.filter(
        ({ name, parameters }) =>
          name === node.name && parameters.length === node.parameters.length,
      );
      const isSame = ({ parameters }: MethodSymbol): boolean =>
        methods.length === 1 ||
        parameters.every(({ type }, index) => isSpelledLike(type, node.parameters[index]));
      this.add(methods.filter(isSame), {
        as: 'override',
        place: this.placeOf(node),
        isInSubclass: true,
        override,
      });
    }
  }

  private visitImport(node: K.Import): void {
    const name = simpleName(node.path);
    const owner = this.program.findClass(node.path.slice(0, -name.length - 1));
    if (!owner?.declaration || owner.memberClasses.some((each) => each.name === name))
      return void this.uses.names.add(name);
    const members = [...owner.fields, ...owner.methods].filter(
      (each) => each.name === name && isStatic(each),
    );
    this.add(members, { as: 'import', place: this.placeOf(node) });
  }

  private ownerOf({ origin, owner }: KotlinSymbol): ClassSymbol | undefined {
    const symbol =
      origin === 'java' && owner?.qualifiedName
        ? this.program.findClass(owner.qualifiedName)
        : undefined;
    return symbol?.declaration ? symbol : undefined;
  }

  private useAt(node: K.Node, owner: ClassSymbol): KotlinUse {
    const extendsOwner = (each: K.Node): boolean =>
      each.kind === 'Class' &&
      (each.symbol?.supers ?? []).some(
        ({ qualifiedName }) => qualifiedName === owner.qualifiedName,
      );
    const reference = node.kind === 'Call' ? node.callee : node;
    const isOwn =
      reference.kind !== 'MemberAccess' || /^(This|Super)$/.test(reference.receiver.kind);
    const isCreation = node.kind === 'Call' && this.facts.symbolOf(node)?.kind === 'constructor';
    return {
      as: 'itself',
      place: this.placeOf(node),
      isInSubclass: isOwn && !isCreation && [...this.facts.ancestors(node)].some(extendsOwner),
    };
  }

  private resultUse(node: K.Node): Pick<KotlinUse, 'nonNullPlace' | 'mutatesResult'> {
    if (!isExpr(node)) return {};
    const callee = node.kind === 'Call' ? node.callee : node;
    const isSafe = callee.kind === 'MemberAccess' && callee.isSafe;
    const reliance = isSafe ? undefined : findNonNullUse(node, this.facts);
    return {
      nonNullPlace: reliance && this.placeOf(reliance),
      mutatesResult: isMutated(node, this.facts),
    };
  }

  /** A value of a platform type counts as Java's own would: not null, unless something shows it. */
  private nullsAmong(values: readonly K.Expr[]): number[] {
    const mayBeNull = (value: K.Expr): boolean =>
      value.kind !== 'Lambda' && /^(nullable|unknown)$/.test(this.facts.nullability(value));
    return values.flatMap((value, index) => (mayBeNull(value) ? index : []));
  }

  private isInPublicSignature(type: K.Node): boolean {
    const ancestors = [...this.facts.ancestors(type)];
    const isHidden = (node: K.Node): boolean =>
      node.kind === 'Block' ||
      isExpr(node) ||
      ((node.kind === 'Class' || node.kind === 'Function' || node.kind === 'Property') &&
        node.modifiers.some((each) => each === 'private' || each === 'internal'));
    return !ancestors.some(isHidden);
  }

  private placeOf({ start }: K.Node): string {
    return `${this.source.path}:${this.source.position(start ?? 0).line}`;
  }

  private add(members: readonly Member[], use: KotlinUse, value?: K.Node): void {
    if (value) this.uses.sources.set(value, members);
    for (const member of members)
      cached(this.uses.resolved, member, () => []).push({
        ...use,
        isAmbiguous: members.length > 1,
      });
  }
}

function isSpelledLike(type: JavaType, parameter: K.Parameter | undefined): boolean {
  const written =
    parameter?.typeRef?.kind === 'NamedType'
      ? simpleName(parameter.typeRef.name).replace(/^Mutable/, '')
      : '';
  if (type.kind === 'primitive') return written === PRIMITIVE_NAMES[type.name];
  if (type.kind === 'array')
    return written.endsWith('Array') || parameter?.modifiers.includes('vararg') === true;
  return (
    type.kind !== 'class' ||
    written === simpleName(mappedType(type.symbol)?.name ?? type.symbol.name)
  );
}
