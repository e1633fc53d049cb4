// What the program's own calls and annotations show that it reaches by reflection.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import {
  has,
  hasRole,
  qualifiedNameOf,
  rolesOfCall,
  textsOf,
  writtenAnnotations,
} from './lookup.js';
import { cached, classOf } from '../program/java-types.js';
import type { Usage } from '../program/usage.js';

const known = new WeakMap<Usage, Reflection>();

export function reflectionOf(usage: Usage): Reflection {
  return cached(known, usage, () => new Reflection(usage));
}

class Reflection {
  /** The arguments that tell a deserializer which class to make. */
  readonly read: J.Expr[] = [];
  /** The arguments that a serializer is given. */
  readonly written: J.Expr[] = [];
  private readonly askedForFields = new Set<ClassSymbol>();
  private readonly instantiated = new Set<ClassSymbol>();
  private readonly reflected = new Set<string>();
  private readonly inspected = new Set<ClassSymbol>();
  private readonly factories = new Set<string>();
  private readonly askedForModifiers = new Set<ClassSymbol>();
  private readonly staticallyMocked = new Set<ClassSymbol>();
  private readonly mocked = new Set<ClassSymbol>();

  constructor({ calls, annotated }: Usage) {
    for (const call of calls) this.recordCall(call);
    for (const symbol of annotated) {
      if (symbol.kind === 'method') this.recordFactories(symbol);
      else {
        const type = classOf(symbol.type);
        if (type && has(symbol, 'mocks')) this.mocked.add(type);
      }
    }
  }

  /** Some reflective look-up asks for a member of this name. */
  isNamedInReflection(name: string): boolean {
    return this.reflected.has(name);
  }

  /** Some code lists its methods by reflection, and may call any with anything. */
  isInspected(symbol: ClassSymbol): boolean {
    return this.inspected.has(symbol);
  }

  /** A test framework asks a static member of this name for its arguments. */
  isNamedAsFactory(name: string): boolean {
    return this.factories.has(name);
  }

  isAskedForModifiers(symbol: ClassSymbol): boolean {
    return this.askedForModifiers.has(symbol);
  }

  /** Some code asks for its constructors. */
  isInstantiated(symbol: ClassSymbol): boolean {
    return this.instantiated.has(symbol);
  }

  isAskedForFields(symbol: ClassSymbol): boolean {
    return this.askedForFields.has(symbol);
  }

  isMocked(symbol: ClassSymbol): boolean {
    return this.mocked.has(symbol);
  }

  hasMockedStatics(symbol: ClassSymbol): boolean {
    return this.staticallyMocked.has(symbol);
  }

  private recordCall(call: J.Call): void {
    const { name, receiver } = call;
    this.recordFrameworkCall(call);
    const subject = receiver?.kind === 'ClassLiteral' ? classOf(receiver.typeNode.type) : undefined;
    if (subject && /^(newInstance|get(Declared)?Constructors?)$/.test(name)) {
      this.instantiated.add(subject);
    } else if (subject && /^get(Declared)?Fields$/.test(name)) {
      this.askedForFields.add(subject);
    } else if (subject && /^get((Declared)?Methods|Modifiers)$/.test(name)) {
      (name === 'getModifiers' ? this.askedForModifiers : this.inspected).add(subject);
    } else if (/^(get|read|write)(Declared)?(Static)?(Field|Method)$|^newUpdater$/.test(name)) {
      this.recordNames(call);
    }
  }

  private recordFrameworkCall(call: J.Call): void {
    const [first = call] = call.args;
    for (const role of rolesOfCall(call)) {
      const subject = classOf(first.kind === 'ClassLiteral' ? first.typeNode.type : first.type);
      if (role === 'writes') this.written.push(...call.args);
      else if (role === 'reads') this.read.push(...call.args.filter(namesClass));
      else if (role === 'names') this.recordNames(call);
      else if (subject) (role === 'mocks' ? this.mocked : this.staticallyMocked).add(subject);
    }
  }

  private recordNames({ args }: J.Call): void {
    for (const { constant } of args) if (typeof constant === 'string') this.reflected.add(constant);
  }

  /** `@MethodSource("cases")` names a method, and by default the one with the test's own name. */
  private recordFactories(method: MethodSymbol): void {
    for (const annotation of writtenAnnotations(method)) {
      if (!hasRole(qualifiedNameOf(annotation), 'namesFactory')) continue;
      const texts = textsOf(annotation, 'value');
      for (const text of texts.length > 0 ? texts : [method.name])
        this.factories.add(text.replace(/^.*#|\(.*$/g, ''));
    }
  }
}

const namesClass = (argument: J.Expr): boolean =>
  classOf(argument.type)?.qualifiedName === 'java.lang.Class';
