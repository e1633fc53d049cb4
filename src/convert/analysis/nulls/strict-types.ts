// Where kotlinc holds callers and overrides to the nullness of every position in a type: in classes
// written in Kotlin, and in libraries under JSpecify's `@NullMarked`.
import type * as J from '../../../java/ast.js';
import type { JavaProgram } from '../../../java/model/program.js';
import type {
  ClassSymbol,
  MemberSymbol,
  TypeParameterSymbol,
} from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import { walk } from '../../../java/walk.js';
import { cached, enclosingClasses, forEachMention } from '../../program/java-types.js';

const MARKED = 'org.jspecify.annotations.NullMarked';
const UNMARKED = 'org.jspecify.annotations.NullUnmarked';

export type Strictness = 'kotlin' | 'jspecify' | undefined;

export function strictnessOf(program: JavaProgram, symbol: MemberSymbol): Strictness {
  const owner = symbol.kind === 'class' ? symbol : symbol.owner;
  if (owner.form) return symbol.marks && 'kotlin';
  if (owner.declaration || owner.packageName.startsWith('java.')) return undefined;
  const scopes = [symbol, ...enclosingClasses(owner)].flatMap(({ annotations }) => annotations);
  const nearest = [...scopes, ...program.packageAnnotations(owner.packageName)].find(
    ({ name }) => name === MARKED || name === UNMARKED,
  );
  return nearest?.name === MARKED ? 'jspecify' : undefined;
}

/** The type parameters that are `T : Any`: those of strict code, and ours that are given for one. */
export class NonNullParameters {
  private readonly own = new Set<TypeParameterSymbol>();
  private readonly foreign = new Map<TypeParameterSymbol, boolean>();
  /** For each parameter, those that must be non-null if it is. */
  private readonly dependants = new Map<TypeParameterSymbol, TypeParameterSymbol[]>();

  constructor(
    private readonly program: JavaProgram,
    units: Iterable<J.CompilationUnit>,
  ) {
    for (const unit of units) {
      walk(unit, (node) => {
        const isGeneric =
          (node.kind === 'ClassDecl' || node.kind === 'MethodDecl') &&
          node.typeParameters.length > 0;
        if (isGeneric) walk(node, (inner) => this.note(inner));
        return !isGeneric;
      });
    }
    const known = new Set([...this.dependants.keys()].filter((each) => this.has(each)));
    for (const parameter of known) {
      for (const dependant of this.dependants.get(parameter) ?? []) {
        if (dependant.declaration) known.add(dependant);
      }
      this.own.add(parameter);
    }
  }

  has(parameter: TypeParameterSymbol): boolean {
    const { declarer } = parameter;
    if (!declarer) return this.own.has(parameter);
    return cached(this.foreign, parameter, () => {
      const position = `b${declarer.typeParameters.indexOf(parameter)}`;
      if (declarer.marks?.nonNull?.has(position)) return true;
      if (!strictnessOf(this.program, declarer) || declarer.marks?.nullable.has(position))
        return false;
      return parameter.bounds[0]?.kind !== 'variable';
    });
  }

  private note(node: J.Node): void {
    if (node.kind === 'MethodDecl' && node.symbol) {
      for (const overridden of this.program.overriddenMethods(node.symbol)) {
        node.symbol.typeParameters.forEach((own, index) => {
          const other = overridden.typeParameters[index];
          if (!other) return;
          this.link(own, other);
          this.link(other, own);
        });
      }
    }
    if ((node.kind === 'NamedTypeNode' || node.kind === 'New') && node.type)
      this.noteType(node.type);
    if (node.kind === 'Call' && node.resolved)
      this.noteArguments(node.resolved.method.typeParameters, node.resolved.typeArgs);
  }

  private noteType(type: JavaType): void {
    forEachMention(type, (each) => {
      if (each.kind === 'class') this.noteArguments(each.symbol.typeParameters, each.args);
    });
  }

  private noteArguments(
    parameters: ClassSymbol['typeParameters'],
    args: readonly JavaType[],
  ): void {
    parameters.forEach((parameter, index) => {
      const arg = args[index];
      const given = arg?.kind === 'wildcard' ? arg.bound : arg;
      if (given?.kind === 'variable') this.link(parameter, given.symbol);
    });
  }

  private link(parameter: TypeParameterSymbol, dependant: TypeParameterSymbol): void {
    if (parameter !== dependant) cached(this.dependants, parameter, () => []).push(dependant);
  }
}
