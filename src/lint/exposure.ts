// Which declarations a framework, a serializer or a compiler plugin may depend on. No fix changes
// the shape of those, whichever rule offers it.
import { annotationName, isAnnotated } from '../kotlin/annotations.js';
import type * as K from '../kotlin/ast.js';
import {
  type ExposureSettings,
  exposingAnnotations,
  qualifiedNameOf,
  configuredExposure,
} from '../kotlin/binder/inert-annotations.js';
import type { KotlinSymbol } from '../kotlin/symbols.js';
import { isType, walk } from '../kotlin/walk.js';
import { holderOf, superclassesOf, has } from '../rules/classes/members.js';
import { calleeName } from '../rules/code/calls.js';
import { type Facts, type Edit, targetsOf, type Use } from '../rules/engine/index.js';

/** Libraries read and write the fields of what these are given. */
const SERIALIZERS =
  `toJson toJsonTree toJSON toJSONString writeValue writeValueAsString writeValueAsBytes
  valueToTree convertValue encodeToString marshal serialize writeObject toXML dump persist`.split(
    /\s+/,
  );
/** These take a class only to name it or to start it. */
const NAMES_A_CLASS =
  /^(Intent|ComponentName|setClass|getLogger|getLog|logger|isInstance|filterIsInstance|ViewModelProvider|get|(activity)?[vV]iewModels|findViewById|mock|spy|any|assertFailsWith|assertThrows|buildActivity)$/;
/** A framework only assigns what these mark, and `lateinit` suits it. */
const SETS_VALUE = /^(Inject|Autowired|Named|Mock|MockBean|InjectMocks|Captor|BindView)$/;
const SHAPE_FIELDS = [
  'name',
  'binding',
  'typeRef',
  'initializer',
  'delegate',
  'getter',
  'setter',
  'keyword',
  'primaryConstructor',
  'parameters',
  'receiver',
];

export interface ExposureInputs {
  readonly exposure?: ExposureSettings;
  /** Some Java source has `Name.class`. */
  readonly isClassLiteralInJava?: (simpleName: string) => boolean;
}

export class Exposure {
  private readonly known = new Map<K.Class, boolean>();
  private serialized: Set<KotlinSymbol> | undefined;

  constructor(
    private readonly facts: Facts,
    private readonly inputs: ExposureInputs,
  ) {}

  forbids(edits: readonly Edit[]): boolean {
    return edits.some((edit) =>
      targetsOf(edit).some((target) => this.reshapesExposed(edit, target)),
    );
  }

  private reshapesExposed(edit: Edit, target: K.Node): boolean {
    const declaration = isType(target) ? this.declarationTyped(target) : target;
    if (!declaration || (declaration === target && !changesShape(edit))) return false;
    switch (declaration.kind) {
      case 'Class':
        return this.isExposed(declaration);
      case 'Property':
      case 'Parameter':
        if (
          declaration.symbol?.kind !== 'property' &&
          this.facts.parent(declaration)?.kind !== 'PrimaryConstructor'
        )
          return false;
        break;
      case 'Constructor':
      case 'PrimaryConstructor':
        return this.isInExposedClass(declaration);
      case 'Function':
        // A serializer takes a getter for a property; what else a function is, only its annotations say.
        return (
          this.isMarked(declaration) ||
          (/^(get|is|set)[A-Z]/.test(declaration.name) && this.isInExposedClass(declaration))
        );
      default:
        return false;
    }
    return this.isMarked(declaration) || this.isInExposedClass(declaration);
  }

  private declarationTyped(type: K.Node): K.Node | undefined {
    for (const ancestor of this.facts.ancestors(type)) {
      if (!isType(ancestor) && ancestor.kind !== 'TypeArgument')
        return ancestor.kind === 'Function' ? undefined : ancestor;
    }
    return undefined;
  }

  private isInExposedClass(member: K.Node): boolean {
    const holder = holderOf(member, this.facts);
    return holder?.kind === 'Class' && this.isExposed(holder);
  }

  private isMarked(node: K.Class | K.Function | K.Property | K.Parameter): boolean {
    if (node.annotations.length === 0) return false;
    const marks = exposingAnnotations(node, this.facts.fileOf(node), this.inputs.exposure);
    return marks.some((each) => !SETS_VALUE.test(annotationName(each)));
  }

  /** It is exposed itself, or is a part of a class that is: as a field's type, a superclass or a subclass. */
  private isExposed(start: K.Class): boolean {
    let isExposed = this.known.get(start);
    if (isExposed !== undefined) return isExposed;
    isExposed = this.isMarked(start);
    const wholes = new Set([start]);
    for (const node of wholes) {
      if (isExposed || this.known.get(node) === false) continue;
      isExposed = this.reachesLibrary(node);
      for (const whole of this.wholesOf(node)) wholes.add(whole);
    }
    for (const node of isExposed ? [] : wholes)
      if (!this.isMarked(node)) this.known.set(node, false);
    this.known.set(start, isExposed);
    return isExposed;
  }

  private wholesOf(node: K.Class): K.Class[] {
    const { facts } = this;
    const holders = facts.usesOf(node.symbol).flatMap((use) => {
      const user = use.kind === 'NamedType' ? this.declarationTyped(use) : undefined;
      if (user?.kind === 'Supertype') return facts.enclosing(user, 'Class') ?? [];
      const isField =
        (user?.kind === 'Property' || user?.kind === 'Parameter') &&
        user.symbol?.kind === 'property';
      const holder =
        isField && !isAnnotated(user, 'Transient', 'Inject') ? holderOf(user, facts) : undefined;
      return holder?.kind === 'Class' ? holder : [];
    });
    return [...holders, ...superclassesOf(node, facts).filter((each) => has(each, 'sealed'))];
  }

  private reachesLibrary(node: K.Class): boolean {
    const { symbol } = node;
    if (!symbol || node.name === '') return false;

    const file = this.facts.fileOf(node);
    const names = [
      symbol.qualifiedName ?? node.name,
      ...node.supertypes.flatMap(({ typeRef }) =>
        typeRef.kind === 'NamedType' ? qualifiedNameOf(typeRef, file) : [],
      ),
    ];
    const configured = names.map((name) => configuredExposure(name, this.inputs.exposure));
    if (configured.includes('exposing')) return true;
    if (configured[0] === 'inert') return false;
    if (this.serializedClasses().has(symbol)) return true;
    // A screen or a view is handed around by its class, and never serialized.
    const extendsLibrary = [node, ...superclassesOf(node, this.facts)].some(({ supertypes }) =>
      supertypes.some(
        ({ args, typeRef }) =>
          args && typeRef.kind === 'NamedType' && typeRef.symbol?.origin !== 'project',
      ),
    );
    if (extendsLibrary || node.keyword === 'interface') return false;
    return (
      this.inputs.isClassLiteralInJava?.(node.name) === true ||
      this.facts.usesOf(symbol).some((use) => this.handsOver(use))
    );
  }

  /** As a `Class`, as a type token, or in the signature of a function that a framework calls or implements. */
  private handsOver(use: Use): boolean {
    const { facts } = this;
    const parent = facts.parent(use);
    if (parent?.kind === 'CallableReference' && parent.name === 'class') {
      const access = facts.parent(parent);
      const literal = access?.kind === 'MemberAccess' && access.name === 'java' ? access : parent;
      const holder = facts.parent(literal);
      if (holder?.kind === 'MemberAccess' || holder?.kind === 'Binary') return false;
      const call = holder?.kind === 'Argument' ? facts.parent(holder) : undefined;
      return call?.kind === 'Call'
        ? !NAMES_A_CLASS.test(calleeName(call) ?? '')
        : call?.kind !== 'Annotation';
    }
    if (use.kind !== 'NamedType') return false;
    const user = [...facts.ancestors(use)].find(
      (each) => !isType(each) && each.kind !== 'TypeArgument',
    );
    if (user?.kind === 'Call') return this.mayReflect(user);
    if (user?.kind === 'Supertype') {
      return (
        user.typeRef !== use &&
        user.typeRef.kind === 'NamedType' &&
        /(Token|TypeReference|GenericType|Repository)$/.test(user.typeRef.name)
      );
    }
    const method = user?.kind === 'Parameter' ? facts.parent(user) : user;
    return (
      method?.kind === 'Function' &&
      this.isMarked(method) &&
      !isAnnotated(method, 'Provides', 'Binds', 'Composable', 'Test', 'Subscribe')
    );
  }

  /** A call with type arguments sees their classes only if it is a reified function. */
  private mayReflect(call: K.Call): boolean {
    const name = calleeName(call) ?? '';
    const symbol = this.facts.symbolOf(call);
    const callee = this.facts.declarationOf(symbol);
    if (NAMES_A_CLASS.test(name)) return false;
    if (callee?.kind === 'Function')
      return callee.typeParameters.some(({ isReified }) => isReified);
    return symbol ? name === 'typeOf' : /^[a-z]/.test(name) && !/Of$|^empty[A-Z]/.test(name);
  }

  /** The classes whose values go to a serializer. */
  private serializedClasses(): Set<KotlinSymbol> {
    if (this.serialized) return this.serialized;
    const { facts } = this;
    const found = (this.serialized = new Set<KotlinSymbol>());
    for (const file of new Set(SERIALIZERS.flatMap((name) => facts.filesMentioning(name)))) {
      walk(file, (node) => {
        if (node.kind !== 'Call' || !SERIALIZERS.includes(calleeName(node) ?? '')) return;
        for (const { value } of node.args) {
          const type = facts.typeOf(value);
          if (type)
            walk(
              type,
              (part) => void (part.kind === 'NamedType' && part.symbol && found.add(part.symbol)),
            );
        }
      });
    }
    return found;
  }
}

function changesShape(edit: Edit): boolean {
  if (edit.kind !== 'update')
    return edit.kind !== 'insert' || edit.nodes.some(({ kind }) => kind === 'Property');
  const { target, changes } = edit;
  const spelled = (modifiers: unknown): string =>
    (modifiers as string[]).filter((each) => each !== 'public').join();
  const hasNewModifiers =
    'modifiers' in target &&
    'modifiers' in changes &&
    spelled(changes.modifiers) !== spelled(target.modifiers);
  return hasNewModifiers || SHAPE_FIELDS.some((field) => field in changes);
}
