// The Java tree. The parser fills the syntax; attribution fills the slots marked "Attributed".
import type { Comment, Trivia } from '../text/comments.js';
import type { SourceFile } from '../text/source-file.js';
import type {
  ClassSymbol,
  MethodSymbol,
  Modifier,
  TypeParameterSymbol,
  VariableSymbol,
} from './model/symbols.js';
import type { ClassType, Constant, JavaType, PrimitiveName } from './model/types.js';

interface NodeBase extends Trivia {
  /** Offsets into the source text; `end` is exclusive. */
  start: number;
  end: number;
}

export interface CompilationUnit extends NodeBase {
  kind: 'CompilationUnit';
  source: SourceFile;
  /** The comments above `package` or the first import, or a licence above the first class. */
  header: Comment[];
  package?: PackageDecl;
  imports: ImportDecl[];
  types: ClassDecl[];
  /** A `module-info.java`, of which only the imports are kept. */
  isModule: boolean;
  /** Every comment of the file, in order. Each is also in `header` or on exactly one node. */
  comments: Comment[];
}

export interface PackageDecl extends NodeBase {
  kind: 'PackageDecl';
  name: string;
  annotations: Annotation[];
}

export interface ImportDecl extends NodeBase {
  kind: 'ImportDecl';
  /** Dotted, without a closing `.*`. */
  name: string;
  isStatic: boolean;
  isWildcard: boolean;
  isModule: boolean;
}

// Declarations

interface Modified {
  /** As written; symbols add the implicit ones. */
  modifiers: Modifier[];
  annotations: Annotation[];
}

export interface Annotation extends NodeBase {
  kind: 'Annotation';
  typeNode: NamedTypeNode;
  args: AnnotationArgument[];
}

export interface AnnotationArgument extends NodeBase {
  kind: 'AnnotationArgument';
  /** Absent in the single-value form. */
  name?: string;
  value: AnnotationValue;
}

export type AnnotationValue = Expr | Annotation | AnnotationArray;

export interface AnnotationArray extends NodeBase {
  kind: 'AnnotationArray';
  elements: AnnotationValue[];
}

export type ClassKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation';

export interface ClassDecl extends NodeBase, Modified {
  kind: 'ClassDecl';
  classKind: ClassKind;
  /** Empty for an anonymous class or the body of an enum constant. */
  name: string;
  typeParameters: TypeParameter[];
  superclass?: NamedTypeNode;
  /** `implements`, or the `extends` of an interface. */
  interfaces: NamedTypeNode[];
  permits: NamedTypeNode[];
  recordComponents: Parameter[];
  enumConstants: EnumConstant[];
  members: Member[];
  /** The unnamed class of a compact source file; it takes the file's name. */
  isImplicit?: boolean;
  /** Attributed: the `super()` that its constructors imply, where varargs leave a choice. */
  implicitSuperCall?: ConstructorCall;
  /** Attributed. */
  symbol?: ClassSymbol;
}

export type Member = ClassDecl | FieldDecl | MethodDecl | Initializer;

export interface TypeParameter extends NodeBase {
  kind: 'TypeParameter';
  name: string;
  annotations: Annotation[];
  bounds: TypeNode[];
  /** Attributed. */
  symbol?: TypeParameterSymbol;
}

export interface EnumConstant extends NodeBase {
  kind: 'EnumConstant';
  name: string;
  annotations: Annotation[];
  args: Expr[];
  body?: ClassDecl;
  /** Attributed. */
  symbol?: VariableSymbol;
  /** Attributed. */
  resolved?: ResolvedCall;
}

export interface FieldDecl extends NodeBase, Modified {
  kind: 'FieldDecl';
  declarators: Declarator[];
}

/** One name of a field or local declaration. */
export interface Declarator extends NodeBase {
  kind: 'Declarator';
  name: string;
  /** Its own copy, with the brackets of `int a[]` folded in. Absent for `var`. */
  typeNode?: TypeNode;
  initializer?: Expr;
  /** Attributed. */
  symbol?: VariableSymbol;
}

/** A method, a constructor or an annotation element. */
export interface MethodDecl extends NodeBase, Modified {
  kind: 'MethodDecl';
  /** `<init>` for a constructor. */
  name: string;
  typeParameters: TypeParameter[];
  /** Absent for a constructor. */
  returnType?: TypeNode;
  /** Without the receiver parameter; empty for a compact constructor. */
  parameters: Parameter[];
  throws: NamedTypeNode[];
  body?: Block;
  defaultValue?: AnnotationValue;
  isCompactConstructor?: boolean;
  /** Attributed. */
  symbol?: MethodSymbol;
}

/** A parameter of a method, lambda or catch; a record component; a loop or pattern variable. */
export interface Parameter extends NodeBase, Modified {
  kind: 'Parameter';
  name: string;
  /** The array type for `T...`. Absent for `var` and for an implicit lambda parameter. */
  typeNode?: TypeNode;
  isVarargs: boolean;
  /** Attributed. For a record component, its field. */
  symbol?: VariableSymbol;
}

export interface Initializer extends NodeBase {
  kind: 'Initializer';
  isStatic: boolean;
  body: Block;
}

// Types as written

interface TypeNodeBase extends NodeBase {
  annotations: Annotation[];
  /** Attributed. Absent on the package parts of a qualified name. */
  type?: JavaType;
}

export interface PrimitiveTypeNode extends TypeNodeBase {
  kind: 'PrimitiveTypeNode';
  name: PrimitiveName | 'void';
}

/** `a.b.C<T>` is `C<T>` with the qualifier `b`, whose qualifier is `a`. */
export interface NamedTypeNode extends TypeNodeBase {
  kind: 'NamedTypeNode';
  qualifier?: NamedTypeNode;
  name: string;
  /** Absent without `<…>`; empty for the diamond. */
  args?: TypeNode[];
}

export interface ArrayTypeNode extends TypeNodeBase {
  kind: 'ArrayTypeNode';
  element: TypeNode;
}

export interface WildcardTypeNode extends TypeNodeBase {
  kind: 'WildcardTypeNode';
  variance: 'extends' | 'super' | 'none';
  bound?: TypeNode;
}

/** `A | B` in a catch, `A & B` in a cast. */
export interface CompoundTypeNode extends TypeNodeBase {
  kind: 'UnionTypeNode' | 'IntersectionTypeNode';
  parts: TypeNode[];
}

export type TypeNode =
  PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode | WildcardTypeNode | CompoundTypeNode;

// Statements

export interface Block extends NodeBase {
  kind: 'Block';
  statements: Statement[];
}

export interface LocalDecl extends NodeBase, Modified {
  kind: 'LocalDecl';
  declarators: Declarator[];
}

export interface ExprStatement extends NodeBase {
  kind: 'ExprStatement';
  expr: Expr;
}

/** `this(…)`, `super(…)` or `outer.super(…)`. */
export interface ConstructorCall extends NodeBase {
  kind: 'ConstructorCall';
  target: 'this' | 'super';
  outer?: Expr;
  typeArgs: TypeNode[];
  args: Expr[];
  /** Attributed. */
  resolved?: ResolvedCall;
}

export interface If extends NodeBase {
  kind: 'If';
  condition: Expr;
  then: Statement;
  otherwise?: Statement;
}

export interface While extends NodeBase {
  kind: 'While' | 'DoWhile';
  condition: Expr;
  body: Statement;
}

export interface For extends NodeBase {
  kind: 'For';
  init: (LocalDecl | ExprStatement)[];
  condition?: Expr;
  update: ExprStatement[];
  body: Statement;
}

export interface ForEach extends NodeBase {
  kind: 'ForEach';
  variable: Parameter;
  iterable: Expr;
  body: Statement;
}

export interface Switch extends NodeBase {
  kind: 'Switch';
  selector: Expr;
  cases: SwitchCase[];
}

/** One `case …` or `default`. In `case 1: case 2: f();` the first has an empty body. */
export interface SwitchCase extends NodeBase {
  kind: 'SwitchCase';
  labels: (Expr | Pattern)[];
  isDefault: boolean;
  guard?: Expr;
  isArrow: boolean;
  /** After an arrow, one statement. `-> e` is a `Yield` in a switch expression. */
  body: Statement[];
}

export interface Jump extends NodeBase {
  kind: 'Break' | 'Continue';
  label?: string;
  /** Attributed: the loop or switch; for a label, the statement under the label. */
  target?: Statement;
}

export interface Yield extends NodeBase {
  kind: 'Yield';
  value: Expr;
  /** Attributed. */
  target?: SwitchExpr;
}

export interface Return extends NodeBase {
  kind: 'Return';
  value?: Expr;
}

export interface Throw extends NodeBase {
  kind: 'Throw';
  value: Expr;
}

export interface Try extends NodeBase {
  kind: 'Try';
  resources: (LocalDecl | Expr)[];
  body: Block;
  catches: Catch[];
  finalizer?: Block;
}

export interface Catch extends NodeBase {
  kind: 'Catch';
  parameter: Parameter;
  body: Block;
}

export interface Synchronized extends NodeBase {
  kind: 'Synchronized';
  lock: Expr;
  body: Block;
}

export interface Labeled extends NodeBase {
  kind: 'Labeled';
  label: string;
  body: Statement;
}

export interface Assert extends NodeBase {
  kind: 'Assert';
  condition: Expr;
  message?: Expr;
}

export interface Empty extends NodeBase {
  kind: 'Empty';
}

export type Statement =
  | Block
  | LocalDecl
  | ClassDecl
  | ExprStatement
  | ConstructorCall
  | If
  | While
  | For
  | ForEach
  | Switch
  | Jump
  | Yield
  | Return
  | Throw
  | Try
  | Synchronized
  | Labeled
  | Assert
  | Empty;

// Patterns

/** `T x`, `var x`, or `_` (named `_`, with no type). */
export interface TypePattern extends NodeBase {
  kind: 'TypePattern';
  variable: Parameter;
}

export interface RecordPattern extends NodeBase {
  kind: 'RecordPattern';
  typeNode: TypeNode;
  components: Pattern[];
}

export type Pattern = TypePattern | RecordPattern;

// Expressions. Parentheses leave no node.

interface ExprBase extends NodeBase {
  parenthesized?: boolean;
  /** Attributed: its own type before any conversion. For a lambda or reference, the interface. */
  type?: JavaType;
  /** Attributed: the value of a constant expression. */
  constant?: Constant;
}

export interface Literal extends ExprBase {
  kind: 'Literal';
  literalKind: 'int' | 'long' | 'float' | 'double' | 'char' | 'string' | 'boolean' | 'null';
  /** As written, with quotes and suffix. A text block starts with `"""`. */
  raw: string;
  /** Decoded and wrapped to the type's range: `0xFFFFFFFF` is -1. */
  value: Constant | null;
}

/** What a name or a dotted name turned out to be. */
export type Referent =
  | { kind: 'variable'; symbol: VariableSymbol }
  | { kind: 'class'; symbol: ClassSymbol }
  | { kind: 'package'; name: string }
  | { kind: 'arrayLength' }
  | { kind: 'unresolved' };

export interface Name extends ExprBase {
  kind: 'Name';
  name: string;
  /** Attributed. */
  referent?: Referent;
  /** Attributed: for a field, the enclosing class that has or inherits it; absent if imported. */
  foundIn?: ClassSymbol;
}

export interface FieldAccess extends ExprBase {
  kind: 'FieldAccess';
  receiver: Expr;
  name: string;
  /** Attributed. */
  referent?: Referent;
}

export interface ResolvedCall {
  method: MethodSymbol;
  /** Inferred or explicit, one for each of `method.typeParameters`; empty for an unchecked call. */
  typeArgs: readonly JavaType[];
  /** The formal types after substitution; the last is the array type of a varargs method. */
  parameterTypes: readonly JavaType[];
  returnType: JavaType;
  /** The trailing arguments are packed into an array. */
  isVarargsCall: boolean;
}

export interface Call extends ExprBase {
  kind: 'Call';
  receiver?: Expr;
  name: string;
  typeArgs: TypeNode[];
  args: Expr[];
  /** The author began a new line at the dot. */
  onNewLine?: boolean;
  /** Attributed; absent when unresolved. */
  resolved?: ResolvedCall;
  /** Attributed: with no receiver, the enclosing class that has or inherits the method. */
  foundIn?: ClassSymbol;
}

export interface New extends ExprBase {
  kind: 'New';
  outer?: Expr;
  /** Its `type` is the instantiated class or interface, with a diamond inferred. */
  typeNode: NamedTypeNode;
  typeArgs: TypeNode[];
  args: Expr[];
  body?: ClassDecl;
  /** Attributed. With a body, the superclass's constructor; absent for an interface. */
  resolved?: ResolvedCall;
}

/** `new T[n][]`, `new T[] {…}`, or a bare `{…}`, which has no `typeNode`. */
export interface NewArray extends ExprBase {
  kind: 'NewArray';
  /** The type of the whole array. */
  typeNode?: TypeNode;
  dimensions: Expr[];
  elements?: Expr[];
}

export interface ArrayAccess extends ExprBase {
  kind: 'ArrayAccess';
  array: Expr;
  index: Expr;
}

export interface This extends ExprBase {
  kind: 'This' | 'Super';
  qualifier?: NamedTypeNode;
}

export interface ClassLiteral extends ExprBase {
  kind: 'ClassLiteral';
  typeNode: TypeNode;
}

export interface Unary extends ExprBase {
  kind: 'Unary';
  operator: '+' | '-' | '!' | '~';
  operand: Expr;
}

export interface Increment extends ExprBase {
  kind: 'Increment';
  operator: '++' | '--';
  isPrefix: boolean;
  operand: Expr;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type BitOperator = '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type ComparisonOperator = '<' | '>' | '<=' | '>=' | '==' | '!=';
export type BinaryOperator = ArithmeticOperator | BitOperator | ComparisonOperator | '&&' | '||';

export interface Binary extends ExprBase {
  kind: 'Binary';
  operator: BinaryOperator;
  left: Expr;
  right: Expr;
}

export interface Assign extends ExprBase {
  kind: 'Assign';
  /** The `+` of `+=`; absent for `=`. */
  operator?: ArithmeticOperator | BitOperator;
  target: Expr;
  value: Expr;
}

export interface Conditional extends ExprBase {
  kind: 'Conditional';
  condition: Expr;
  then: Expr;
  otherwise: Expr;
}

export interface Cast extends ExprBase {
  kind: 'Cast';
  typeNode: TypeNode;
  operand: Expr;
}

export interface InstanceOf extends ExprBase {
  kind: 'InstanceOf';
  operand: Expr;
  test: TypeNode | Pattern;
}

/** The abstract method that a lambda or a method reference implements. */
export interface FunctionDescriptor {
  /** The functional interface, without wildcards. */
  interfaceType: ClassType;
  method: MethodSymbol;
  parameterTypes: readonly JavaType[];
  returnType: JavaType;
}

export interface Lambda extends ExprBase {
  kind: 'Lambda';
  parameters: Parameter[];
  body: Expr | Block;
  /** Attributed; absent when the target is unresolved. */
  descriptor?: FunctionDescriptor;
}

export interface MethodRef extends ExprBase {
  kind: 'MethodRef';
  /** A plain or dotted name is an `Expr`, whatever it means; `T[]` and `T<A>` are type nodes. */
  qualifier: Expr | TypeNode;
  /** `new` for a constructor. */
  name: string;
  typeArgs: TypeNode[];
  /** Attributed. */
  descriptor?: FunctionDescriptor;
  /** Attributed. */
  form?: 'static' | 'bound' | 'unbound' | 'constructor' | 'arrayConstructor';
  /** Attributed. For a constructor, `returnType` is the class with its inferred arguments. */
  resolved?: ResolvedCall;
}

export interface SwitchExpr extends ExprBase {
  kind: 'SwitchExpr';
  selector: Expr;
  cases: SwitchCase[];
}

export type Expr =
  | Literal
  | Name
  | FieldAccess
  | Call
  | New
  | NewArray
  | ArrayAccess
  | This
  | ClassLiteral
  | Unary
  | Increment
  | Binary
  | Assign
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | MethodRef
  | SwitchExpr;

export type Node =
  | CompilationUnit
  | PackageDecl
  | ImportDecl
  | Annotation
  | AnnotationArgument
  | AnnotationArray
  | Member
  | TypeParameter
  | EnumConstant
  | Declarator
  | Parameter
  | TypeNode
  | Statement
  | SwitchCase
  | Catch
  | Pattern
  | Expr;
