// What the program's own calls and annotations show that it reaches by reflection.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import { has, hasRole, qualifiedNameOf, rolesOfCall, textsOf } from '../frameworks/lookup.js';
import { classOf } from './java-types.js';

export class Reflection {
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

  record(node: J.Node): void {
    if (node.kind === 'Call') this.recordCall(node);
    else if (node.kind === 'MethodDecl') this.recordFactories(node);
    else if (
      (node.kind === 'Declarator' || node.kind === 'Parameter') &&
      node.symbol?.annotations.length
    ) {
      const type = classOf(node.symbol.type);
      if (type && has(node.symbol, 'mocks')) this.mocked.add(type);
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
  private recordFactories({ annotations, name }: J.MethodDecl): void {
    for (const annotation of annotations) {
      if (!hasRole(qualifiedNameOf(annotation), 'namesFactory')) continue;
      const texts = textsOf(annotation, 'value');
      for (const text of texts.length > 0 ? texts : [name])
        this.factories.add(text.replace(/^.*#|\(.*$/g, ''));
    }
  }
}

const namesClass = (argument: J.Expr): boolean =>
  classOf(argument.type)?.qualifiedName === 'java.lang.Class';
