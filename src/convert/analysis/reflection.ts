// What the program's own calls and annotations show that it reaches by reflection.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import { classOf, forEachMention, hasAnnotation, isStatic, valuesOf } from './java-types.js';

export class Reflection {
  private readonly askedForFields = new Set<ClassSymbol>();
  private readonly instantiated = new Set<ClassSymbol>();
  private readonly reflected = new Set<string>();
  private readonly deserialized = new Set<ClassSymbol>();
  private readonly inspected = new Set<ClassSymbol>();
  private readonly factories = new Set<string>();
  private readonly askedForModifiers = new Set<ClassSymbol>();
  private readonly mocked = new Set<ClassSymbol>();

  record(node: J.Node): void {
    if (node.kind === 'Call') this.recordCall(node);
    else if (node.kind === 'MethodDecl') this.recordFactories(node);
    else if (node.kind === 'Declarator' && node.symbol?.annotations.length) {
      const type = classOf(node.symbol.type);
      if (type && hasAnnotation(node.symbol, 'Mock', 'Spy', 'MockBean', 'MockitoBean'))
        this.mocked.add(type);
    }
  }

  /** Some reflective look-up asks for a member of this name. */
  isNamedInReflection(name: string): boolean {
    return this.reflected.has(name);
  }

  /** A JSON library is asked for it, or for a class that holds it. */
  isDeserialized(symbol: ClassSymbol): boolean {
    return this.deserialized.has(symbol);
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

  private recordCall({ name, args, receiver }: J.Call): void {
    const subject = receiver?.kind === 'ClassLiteral' ? classOf(receiver.typeNode.type) : undefined;
    if (subject && /^(newInstance|get(Declared)?Constructors?)$/.test(name)) {
      this.instantiated.add(subject);
    } else if (subject && /^get(Declared)?Fields$/.test(name)) {
      this.askedForFields.add(subject);
    } else if (subject && /^get((Declared)?Methods|Modifiers)$/.test(name)) {
      (name === 'getModifiers' ? this.askedForModifiers : this.inspected).add(subject);
    } else if (name === 'mock' || name === 'spy') {
      const [first] = args;
      const mocked = classOf(first?.kind === 'ClassLiteral' ? first.typeNode.type : first?.type);
      if (mocked) this.mocked.add(mocked);
    } else if (/^(fromJson|readValue|convertValue|treeToValue)$/.test(name)) {
      for (const arg of args)
        if (arg.kind === 'ClassLiteral') this.markDeserialized(arg.typeNode.type);
    } else if (/^(get|read|write)(Declared)?(Static)?(Field|Method)$|^newUpdater$/.test(name)) {
      for (const { constant } of args)
        if (typeof constant === 'string') this.reflected.add(constant);
    }
  }

  /** `@MethodSource("cases")` names a method, and by default the one with the test's own name. */
  private recordFactories({ annotations, name }: J.MethodDecl): void {
    for (const { typeNode, args } of annotations) {
      if (!/^(Method|Field)Source$|abledIf$/.test(typeNode.name)) continue;
      const values = args.flatMap(({ value }) => valuesOf(value));
      const texts = values.flatMap((value) => ('constant' in value ? String(value.constant) : []));
      for (const text of texts.length > 0 ? texts : [name])
        this.factories.add(text.replace(/^.*#|\(.*$/g, ''));
    }
  }

  private markDeserialized(type: JavaType | undefined): void {
    if (!type) return;
    forEachMention(type, (mention) => {
      if (
        mention.kind !== 'class' ||
        !mention.symbol.declaration ||
        this.deserialized.has(mention.symbol)
      )
        return;
      this.deserialized.add(mention.symbol);
      this.markDeserialized(mention.symbol.superclass);
      for (const field of mention.symbol.fields)
        if (!isStatic(field)) this.markDeserialized(field.type);
    });
  }
}
