// Symbols are compared by identity. Those from class files load their parts on first use.
import type * as J from '../ast.js';
import type { ClassForm, Foreign, MemberForm } from './foreign.js';
import type { ClassType, Constant, JavaType } from './types.js';

export type Modifier =
  | 'public'
  | 'protected'
  | 'private'
  | 'static'
  | 'final'
  | 'abstract'
  | 'default'
  | 'sealed'
  | 'non-sealed'
  | 'synchronized'
  | 'native'
  | 'transient'
  | 'volatile'
  | 'strictfp';

export interface AnnotationUse {
  /** Qualified with dots; the name as written if nothing qualifies it. */
  readonly name: string;
  /** The enum constants among its values, by simple name: enough for `@Target` and its like. */
  readonly enumValues: readonly string[];
}

interface SymbolBase {
  readonly name: string;
  /** With the implicit ones: an interface's field is `public static final`. */
  readonly modifiers: ReadonlySet<Modifier>;
  /** With the type annotations on the outermost type of a field, parameter or result. */
  readonly annotations: readonly AnnotationUse[];
}

export interface ClassSymbol extends SymbolBase, Foreign<ClassForm> {
  readonly kind: 'class';
  readonly classKind: J.ClassKind;
  /** `java.util.Map.Entry`. The simple name for a local class; empty for an anonymous one. */
  readonly qualifiedName: string;
  readonly packageName: string;
  readonly nesting: 'top' | 'member' | 'local' | 'anonymous';
  /** The lexically enclosing class, for local and anonymous classes too. */
  readonly outer: ClassSymbol | undefined;
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** The type of `this`. */
  readonly thisType: ClassType;
  /** Absent for `Object` and for interfaces. May be unknown. */
  readonly superclass: JavaType | undefined;
  readonly interfaces: readonly JavaType[];
  /** The known classes among `superclass` and `interfaces`, in that order. */
  readonly directAncestors: readonly ClassSymbol[];
  /** Declared here, with enum constants and the fields of record components. */
  readonly fields: readonly VariableSymbol[];
  /** Declared here, with the implicit ones: `values`, `valueOf`, record accessors. */
  readonly methods: readonly MethodSymbol[];
  /** With the default or canonical constructor where it is implicit. */
  readonly constructors: readonly MethodSymbol[];
  readonly memberClasses: readonly ClassSymbol[];
  readonly recordComponents: readonly VariableSymbol[];
  readonly declaration: J.ClassDecl | undefined;
  readonly unit: J.CompilationUnit | undefined;
}

export interface MethodSymbol extends SymbolBase, Foreign<MemberForm> {
  readonly kind: 'method';
  readonly owner: ClassSymbol;
  /** Its name is `<init>` and its return type is void. */
  readonly isConstructor: boolean;
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** As in source: no outer instance, no enum name and ordinal. */
  readonly parameters: readonly VariableSymbol[];
  readonly returnType: JavaType;
  readonly thrown: readonly JavaType[];
  readonly isVarargs: boolean;
  /** A library method whose bytecode or documentation shows that it can return null. */
  readonly mayReturnNull: boolean;
  /** Absent for library methods and implicit ones. */
  readonly declaration: J.MethodDecl | undefined;
}

export interface VariableSymbol extends SymbolBase, Foreign<MemberForm> {
  readonly kind: 'variable';
  /** `local` covers resources and loop variables; `parameter` covers those of lambdas. */
  readonly role: 'field' | 'enumConstant' | 'parameter' | 'local' | 'catch' | 'pattern';
  /** The class that declares it, or whose code does. */
  readonly owner: ClassSymbol;
  readonly type: JavaType;
  /** The value of a constant variable. */
  readonly constant: Constant | undefined;
  readonly declaration: J.Declarator | J.Parameter | J.EnumConstant | undefined;
}

export interface TypeParameterSymbol {
  readonly kind: 'typeParameter';
  readonly name: string;
  /** Empty when the only bound is `Object`. */
  readonly bounds: readonly JavaType[];
  readonly declaration: J.TypeParameter | undefined;
  /** Only for one from a class file. */
  readonly declarer?: ClassSymbol | MethodSymbol;
}

export type MemberSymbol = ClassSymbol | MethodSymbol | VariableSymbol;
