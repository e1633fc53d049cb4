import type * as J from '../ast.js';
import type { AnnotationUse, ClassSymbol, MethodSymbol, VariableSymbol } from './symbols.js';
import type { ClassType, JavaType } from './types.js';

/** Attributed sources, and the questions about them that later stages ask. */
export interface JavaProgram {
  readonly units: readonly J.CompilationUnit[];
  /** Units whose attribution hit an internal error; their trees are only partly filled. */
  readonly failures: ReadonlyMap<J.CompilationUnit, { offset: number; message: string }>;
  /** Each imported package that is on no path, with its first import. */
  readonly missingPackages: ReadonlyMap<string, { unit: J.CompilationUnit; offset: number }>;

  /** By dotted name, such as `java.util.Map.Entry`. */
  findClass(qualifiedName: string): ClassSymbol | undefined;
  packageAnnotations(packageName: string): readonly AnnotationUse[];

  erasure(type: JavaType): JavaType;
  isSameType(a: JavaType, b: JavaType): boolean;
  isSubtype(sub: JavaType, sup: JavaType): boolean;
  isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean;
  asSuper(type: JavaType, ancestor: ClassSymbol): ClassType | undefined;

  /** Every known proper supertype once, nearest first, with `Object` last. */
  ancestors(symbol: ClassSymbol): readonly ClassSymbol[];
  /** Some direct or indirect supertype is on no path. */
  hasUnknownAncestor(symbol: ClassSymbol): boolean;
  /** Every method that this one overrides or implements, directly or not, nearest first. */
  overriddenMethods(method: MethodSymbol): readonly MethodSymbol[];
  /** Whether `method` overrides `other` when both are seen as members of `site`. */
  overridesIn(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean;
  /** The declared and inherited methods of that name, without the overridden ones. */
  methodsNamed(symbol: ClassSymbol, name: string): readonly MethodSymbol[];
  /** The declared or inherited field of that name. */
  fieldNamed(symbol: ClassSymbol, name: string): VariableSymbol | undefined;
  /** The single abstract method of a functional interface. */
  functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined;
}
