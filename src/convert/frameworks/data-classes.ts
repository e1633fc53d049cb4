// The classes whose instances a framework reads or fills in, field by field.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { JavaType } from '../../java/model/types.js';
import type { Project } from '../program/project.js';
import { cached, classOf, forEachMention, isStatic, variableOf } from '../program/java-types.js';
import type { Usage } from '../program/usage.js';
import type { Framework } from './framework.js';
import { frameworksOf, has, hasFrameworkAnnotation, simpleNameOfType } from './lookup.js';
import { FRAMEWORKS } from './registry.js';
import { reflectionOf } from './reflection.js';

type Program = Pick<Project, 'usage'>;

/** Closed over supertypes, subclasses and the types of fields. */
class Reach {
  readonly classes = new Set<ClassSymbol>();
  private readonly ancestors = new Set<ClassSymbol>();
  private readonly parameters = new Set<VariableSymbol>();

  constructor(private readonly usage: Usage) {}

  addType(type: JavaType | undefined): void {
    const pending = type ? [type] : [];
    for (const each of pending) {
      forEachMention(each, (mention) => {
        const symbol = mention.kind === 'class' ? mention.symbol : undefined;
        if (!symbol?.declaration || this.ancestors.has(symbol)) return;
        this.ancestors.add(symbol);
        for (const relative of [symbol, ...this.usage.subclassesOf(symbol)]) {
          pending.push(...this.addWithSuperclasses(relative));
        }
      });
    }
  }

  /** An argument that a method merely passes on stands for those of its callers. */
  addArgument(argument: J.Expr): void {
    this.addType(argument.kind === 'ClassLiteral' ? argument.typeNode.type : argument.type);
    const variable = variableOf(argument);
    if (variable?.role !== 'parameter' || this.parameters.has(variable)) return;
    this.parameters.add(variable);
    const method = variable.owner.methods.find(({ parameters }) => parameters.includes(variable));
    for (const { node } of method ? this.usage.usesOf(method) : []) {
      const given = node.kind === 'Call' && node.args[method?.parameters.indexOf(variable) ?? -1];
      if (given) this.addArgument(given);
    }
  }

  /** Returns the types that their fields hold. */
  private addWithSuperclasses(symbol: ClassSymbol): JavaType[] {
    const held: JavaType[] = [];
    let at: ClassSymbol | undefined = symbol;
    for (; at?.declaration && !this.classes.has(at); at = classOf(at.superclass)) {
      this.classes.add(at);
      if (at.classKind === 'enum') continue;
      const stored = at.fields.filter(
        (each) => !isStatic(each) && !each.modifiers.has('transient'),
      );
      held.push(...stored.map(({ type }) => type));
      if (at.superclass?.kind === 'class') held.push(...at.superclass.args);
    }
    return held;
  }
}

interface DataClasses {
  readonly filled: Reach;
  readonly written: Reach;
}

const known = new WeakMap<Usage, DataClasses>();

function dataClasses({ usage }: Program): DataClasses {
  return cached(known, usage, () => {
    const found = { filled: new Reach(usage), written: new Reach(usage) };
    for (const argument of reflectionOf(usage).read) found.filled.addArgument(argument);
    for (const argument of reflectionOf(usage).written) found.written.addArgument(argument);
    for (const symbol of usage.classes) {
      if (isAnnotatedAsData(symbol)) found.filled.addType(symbol.thisType);
      if (isTypeToken(symbol)) found.filled.addType(symbol.superclass);
      for (const method of symbol.methods) addSignature(method, found);
    }
    return found;
  });
}

function isAnnotatedAsData(symbol: ClassSymbol): boolean {
  const members = [symbol, ...symbol.fields, ...symbol.methods, ...symbol.constructors];
  const parameters = symbol.constructors.flatMap((each) => each.parameters);
  return [...members, ...parameters].some((each) => has(each, 'binds'));
}

function isTypeToken({ superclass, interfaces, nesting }: ClassSymbol): boolean {
  const names = nesting === 'anonymous' ? [superclass, ...interfaces].map(simpleNameOfType) : [];
  return FRAMEWORKS.some(({ typeTokens }) => names.some((name) => typeTokens?.includes(name)));
}

function addSignature(method: MethodSymbol, { filled, written }: DataClasses): void {
  if (!hasFrameworkAnnotation(method)) return;
  if (has(method, 'fetches')) filled.addType(method.returnType);
  const isHandler = has(method, 'handles');
  if (has(method, 'responds') || has(method.owner, 'responds') || isHandler)
    written.addType(method.returnType);
  for (const parameter of method.parameters) {
    if (isHandler || has(parameter, 'fills')) filled.addType(parameter.type);
  }
}

/** A framework makes instances and fills in their fields, and may leave any of them null. */
export function isBound(program: Program, symbol: ClassSymbol): boolean {
  return symbol.classKind !== 'enum' && dataClasses(program).filled.classes.has(symbol);
}

/** Its fields and its public getters decide what a serializer reads or writes. */
export function isData(program: Program, symbol: ClassSymbol): boolean {
  const { filled, written } = dataClasses(program);
  return symbol.classKind !== 'enum' && (filled.classes.has(symbol) || written.classes.has(symbol));
}

export function isSerialized({ program }: Project, symbol: ClassSymbol): boolean {
  const serializable = program.findClass('java.io.Serializable');
  return (
    symbol.classKind !== 'enum' &&
    serializable !== undefined &&
    program.isSubclass(symbol, serializable)
  );
}

/** The framework swaps in a collection of its own, and needs its element type without a wildcard. */
export function holdsManagedCollection(field: VariableSymbol): boolean {
  return !isStatic(field) && !field.modifiers.has('final') && has(field.owner, 'persists');
}

/** The getter of such a collection, which can only be one property with it if their types agree. */
export function givesManagedCollection({ declaration, owner, parameters }: MethodSymbol): boolean {
  const [only] = declaration?.body?.statements ?? [];
  const field = only?.kind === 'Return' && only.value && variableOf(only.value);
  return Boolean(field) && parameters.length === 0 && has(owner, 'persists');
}

const inUse = new WeakMap<Usage, readonly Framework[]>();

function frameworksInUse({ usage, program }: Project): readonly Framework[] {
  return cached(inUse, usage, () => [...new Set(program.units.flatMap(frameworksOf))]);
}

/** An instance may be made with no constructor, so that not even its initializers have run. */
export function skipsInitializers(project: Project, symbol: ClassSymbol): boolean {
  const isConstructed = symbol.constructors.some(
    (each) => each.parameters.length === 0 || has(each, 'creates'),
  );
  return !isConstructed && frameworksInUse(project).some((each) => each.skipsConstructors);
}

/** Any getter that is public on the JVM would add to its serialized form. */
export function isReadByGetters(project: Project, symbol: ClassSymbol): boolean {
  return isData(project, symbol) && frameworksInUse(project).some((each) => each.readsGetters);
}
