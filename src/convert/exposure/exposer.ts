// The things that unseen code does to a class, and what each asks of its declarations.
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { readsGetters, skipsConstructors } from '../frameworks/serializers.js';
import type { Respect } from '../program/exposure.js';
import {
  cached,
  capitalize,
  classOf,
  forEachMention,
  hasAnnotation,
  isPublicOrProtected,
  isStatic,
} from '../program/java-types.js';
import type { Project } from '../program/project.js';
import { Ledger } from './ledger.js';

/** All that a caller can see of a member. */
export const JVM_SHAPE: readonly Respect[] = [
  'name',
  'form',
  'boxing',
  'signature',
  'throws',
  'annotations',
];

/** How a library uses the instances of a class as data. */
export interface DataUse {
  /** It makes instances and fills them in, and does not only read them. */
  readonly fills: boolean;
  /** A table describes it: it goes by private fields or by getters, so a property serves it. */
  readonly isDescribed: boolean;
}

export const READ: DataUse = { fills: false, isDescribed: false };
export const FILLED: DataUse = { fills: true, isDescribed: false };
export const READ_AS_DESCRIBED: DataUse = { fills: false, isDescribed: true };
export const FILLED_AS_DESCRIBED: DataUse = { fills: true, isDescribed: true };

/** A bean introspector derives another name from the getter that Kotlin gives such a field. */
const UNLIKE_ITS_GETTER = /^(is[^a-z]|[A-Z]|.[A-Z])/;

export class Exposer {
  readonly ledger = new Ledger();
  /** Abstract types whose `Class` reaches code that could implement them, with the reason. */
  readonly mayBeImplemented = new Map<ClassSymbol, string>();
  private readonly done = new Map<unknown, Set<ClassSymbol>>();
  private membersByName: Map<string, (MethodSymbol | VariableSymbol)[]> | undefined;

  constructor(readonly project: Project) {}

  /** Unseen code calls it, with any arguments. */
  call(method: MethodSymbol, because: string): void {
    this.ledger.add(method, JVM_SHAPE, because);
    // What a library passes to an override is a matter of the overridden method's contract.
    const isEntryPoint = method.name === 'main' && isStatic(method);
    if (!isEntryPoint && !this.overridesLibrary(method))
      this.ledger.addNullArguments(method, because);
  }

  /** Unseen code reads and writes it. */
  access(field: VariableSymbol, because: string): void {
    this.ledger.add(field, [...JVM_SHAPE, 'writable'], because);
    if (!field.modifiers.has('final') && !startsWithValue(field))
      this.ledger.add(field, ['nulls'], because);
  }

  member(member: MethodSymbol | VariableSymbol, because: string): void {
    if (member.kind === 'method') this.call(member, because);
    else this.access(member, because);
  }

  /** Unseen code makes instances, through whichever constructor it can reach. */
  construct(symbol: ClassSymbol, because: string): void {
    this.ledger.add(symbol, ['form'], because);
    for (const each of symbol.constructors) {
      if (!each.modifiers.has('private')) this.ledger.add(each, ['form', 'boxing'], because);
    }
  }

  /** Unseen code may use any member that is not private, and may look at the fields that are. */
  useMembers(symbol: ClassSymbol, because: string): void {
    for (const owner of this.firstTime('members', this.lineageOf(symbol))) {
      this.ledger.add(owner, ['name', 'annotations'], because);
      for (const method of owner.methods) {
        if (isPublicOrProtected(method)) this.call(method, because);
        else if (!method.modifiers.has('private') && !isGetter(method))
          this.ledger.add(method, JVM_SHAPE, because);
      }
      for (const field of owner.fields) {
        if (isPublicOrProtected(field)) this.access(field, because);
        else if (!isStatic(field)) this.ledger.add(field, ['name', 'boxing', 'writable'], because);
      }
    }
  }

  /** A script or a template that holds such a value can go on to whatever its methods return. */
  explore(type: JavaType | undefined, because: string): void {
    const pending = classesIn(type);
    for (const symbol of pending) {
      for (const { fields, methods } of this.firstTime('explore', this.lineageOf(symbol))) {
        this.useMembers(symbol, because);
        for (const member of [...fields, ...methods].filter(({ modifiers }) =>
          modifiers.has('public'),
        ))
          pending.push(...classesIn(member.kind === 'method' ? member.returnType : member.type));
      }
    }
  }

  /** Unseen code may do anything to it. */
  useWholly(symbol: ClassSymbol, because: string): void {
    if (symbol.nesting === 'anonymous' || symbol.nesting === 'local') return;
    this.construct(symbol, because);
    this.subclass(symbol, because);
    this.ledger.add(symbol, ['name', 'annotations'], because);
    for (const each of [...symbol.fields, ...symbol.methods, ...symbol.constructors]) {
      this.member(each, because);
      if (each.modifiers.has('abstract')) this.ledger.add(each, ['nulls'], because);
    }
  }

  /** A proxy, a mock or generated code extends it, and may throw only what each method declares. */
  subclass(symbol: ClassSymbol, because: string): void {
    if (symbol.modifiers.has('final') || symbol.nesting === 'anonymous') return;
    for (const owner of this.firstTime('subclass', this.lineageOf(symbol))) {
      this.ledger.add(owner, ['open'], because);
      for (const method of owner.methods) {
        if (!isStatic(method) && !method.modifiers.has('private'))
          this.ledger.add(method, ['open', 'throws'], because);
      }
    }
  }

  /** The classes that a type mentions are data, with their subclasses and all that their fields hold. */
  data(type: JavaType | undefined, use: DataUse, because: string): void {
    const pending = type ? [{ type, because }] : [];
    for (const { type, because } of pending) {
      const family = classesIn(type)
        .flatMap((each) => [each, ...this.project.usage.subclassesOf(each)])
        .flatMap(superclassChain);
      for (const symbol of this.firstTime(use, family)) {
        if (symbol.classKind === 'enum') continue;
        this.dataClass(symbol, use, because);
        const inherited = symbol.superclass?.kind === 'class' ? symbol.superclass.args : [];
        const held = [...storedFields(symbol).map((field) => field.type), ...inherited];
        const holder = `it is held by ${symbol.name}, which a library ${use.fills ? 'fills in' : 'reads'}`;
        pending.push(...held.map((each) => ({ type: each, because: holder })));
      }
    }
  }

  /** The fields and methods that a name stands for, as itself or as a bean property. */
  membersNamed(name: string): (MethodSymbol | VariableSymbol)[] {
    if (!this.membersByName) {
      this.membersByName = new Map();
      for (const { fields, methods } of this.project.usage.classes)
        for (const each of [...fields, ...methods])
          cached(this.membersByName, each.name, () => []).push(each);
    }
    const names = [name, ...['get', 'set', 'is'].map((prefix) => prefix + capitalize(name))];
    return names.flatMap((each) => this.membersByName?.get(each) ?? []);
  }

  /** The class and its supertypes in the project. */
  lineageOf(symbol: ClassSymbol): ClassSymbol[] {
    return [symbol, ...this.project.program.ancestors(symbol)].filter((each) => each.declaration);
  }

  private dataClass(symbol: ClassSymbol, use: DataUse, because: string): void {
    const { ledger, project } = this;
    const { fills, isDescribed } = use;
    const exact: Respect[] = isDescribed ? [] : ['boxing', 'annotations'];
    ledger.add(symbol, fills ? ['name', 'form'] : ['name'], because);
    if (!isDescribed || readsGetters(project.program)) ledger.add(symbol, ['members'], because);

    const isConstructed = symbol.constructors.some(({ parameters }) => parameters.length === 0);
    const skipsInitializers =
      fills && (isDescribed ? skipsConstructors(project.program, symbol) : !isConstructed);
    for (const field of symbol.fields.filter((each) => !isStatic(each))) {
      ledger.add(field, ['name', ...exact], because);
      if (isPublicOrProtected(field) && (!isDescribed || UNLIKE_ITS_GETTER.test(field.name)))
        ledger.add(field, ['form'], because);
      if (!fills) continue;
      if (!isDescribed) ledger.add(field, ['writable', 'signature'], because);
      if (skipsInitializers || !startsWithValue(field)) ledger.add(field, ['nulls'], because);
    }
    for (const method of symbol.methods) {
      if (isStatic(method)) {
        if (fills && isFactory(method)) ledger.add(method, ['name', 'form'], because);
      } else if (fills && /^set[A-Z]/.test(method.name)) {
        ledger.addNullArguments(method, because);
        if (!method.modifiers.has('private')) ledger.add(method, ['name', ...exact], because);
        if (!isDescribed) ledger.add(method, ['signature'], because);
      } else if (isPublicOrProtected(method)) ledger.add(method, ['name', ...exact], because);
    }
    for (const each of fills ? symbol.constructors : []) {
      // Default values serve as well as a constructor with no parameters.
      ledger.add(each, each.parameters.length > 0 ? ['name', ...exact] : ['form'], because);
      const isChosen = symbol.constructors.length === 1 || symbol.classKind === 'record';
      if (isChosen || (!isDescribed && !isConstructed)) ledger.addNullArguments(each, because);
    }
  }

  private overridesLibrary(method: MethodSymbol): boolean {
    if (method.isConstructor || isStatic(method)) return false;
    const overridden = this.project.program.overriddenMethods(method);
    if (overridden.length === 0) return hasAnnotation(method, 'Override');
    return overridden.some(({ owner }) => !owner.declaration);
  }

  private firstTime(purpose: unknown, classes: readonly ClassSymbol[]): ClassSymbol[] {
    const done = cached(this.done, purpose, () => new Set<ClassSymbol>());
    return classes.filter((each) => !done.has(each) && done.add(each));
  }
}

/** The project's classes that a type names. */
export function classesIn(type: JavaType | undefined): ClassSymbol[] {
  const found: ClassSymbol[] = [];
  if (!type) return found;
  forEachMention(type, (mention) => {
    if (mention.kind === 'class' && mention.symbol.declaration) found.push(mention.symbol);
  });
  return found;
}

export function storedFields({ fields }: ClassSymbol): VariableSymbol[] {
  return fields.filter((each) => !isStatic(each) && !each.modifiers.has('transient'));
}

export function isGetter({ name, parameters }: MethodSymbol): boolean {
  return /^(get|is)[A-Z]/.test(name) && parameters.length === 0;
}

function superclassChain(symbol: ClassSymbol): ClassSymbol[] {
  const chain: ClassSymbol[] = [];
  let at: ClassSymbol | undefined = symbol;
  for (; at?.declaration && !chain.includes(at); at = classOf(at.superclass)) chain.push(at);
  return chain;
}

/** A library that has no value for such a field leaves it as it is. */
function startsWithValue({ declaration }: VariableSymbol): boolean {
  return declaration?.kind === 'Declarator' && declaration.initializer !== undefined;
}

/** Converters look for these to make an instance from one value. */
function isFactory({ name, parameters, modifiers }: MethodSymbol): boolean {
  return (
    /^(valueOf|fromString|fromValue|of|from|parse)$/.test(name) &&
    parameters.length === 1 &&
    modifiers.has('public')
  );
}
