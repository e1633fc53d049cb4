// The Kotlin tree that the converter builds, the parser reads, rules rewrite and the printer prints.
// Names are held without backticks, and parentheses are the printer's business.
import type { Comment, Trivia } from '../text/comments.js';
import type { KotlinSymbol } from './symbols.js';

interface NodeBase extends Trivia {
  /** Offsets into the text it came from: Kotlin if parsed, Java if converted. */
  start?: number;
  end?: number;
}

interface Importing {
  /** The import that this reference needs; a converted file's imports are collected from these. */
  importPath?: string;
}

export interface File extends NodeBase {
  kind: 'File';
  /** Whether the build has a class of this qualified name. Absent where that is not known. */
  hasClass?: (qualifiedName: string) => boolean;
  path: string;
  /** Printed first and exactly as they are. */
  header: Comment[];
  annotations: Annotation[];
  package?: Package;
  imports: Import[];
  /** Only declarations, unless the file is a script. */
  statements: Statement[];
  /** Only in parsed text: each `;` at the end of a line that would parse the same without it. */
  needlessSemicolons?: { offset: number; after: Node }[];
}

export interface Package extends NodeBase {
  kind: 'Package';
  name: string;
}

export interface Import extends NodeBase {
  kind: 'Import';
  /** Dotted; ends in `.*` for a wildcard. */
  path: string;
  alias?: string;
}

// Types. They serve as syntax and, in `Expr.type`, as facts.

interface TypeBase extends NodeBase {
  nullable: boolean;
  annotations?: Annotation[];
}

export interface NamedType extends TypeBase, Importing {
  kind: 'NamedType';
  /** As printed, perhaps dotted: `Map.Entry`. */
  name: string;
  /** The `Outer<A>` of `Outer<A>.Inner`; used only when it has arguments. */
  outer?: NamedType;
  args: TypeArgument[];
  /** Its `qualifiedName` says which class this is: `kotlin.Int`, `kotlin.collections.List`. */
  symbol?: KotlinSymbol;
  /** A fact only: Kotlin sees `T!`. `nullable` then says whether null is expected. */
  platform?: boolean;
}

export interface FunctionType extends TypeBase {
  kind: 'FunctionType';
  isSuspend?: boolean;
  contextTypes?: Type[];
  receiver?: Type;
  parameters: Parameter[];
  returnType: Type;
}

/** `T & Any`. */
export interface IntersectionType extends TypeBase {
  kind: 'IntersectionType';
  left: Type;
  right: Type;
}

export type Type = NamedType | FunctionType | IntersectionType;

export interface TypeArgument extends NodeBase {
  kind: 'TypeArgument';
  variance?: 'in' | 'out';
  /** Absent for `*`. */
  typeRef?: Type;
}

// Declarations

export type Modifier =
  | 'public'
  | 'protected'
  | 'private'
  | 'internal'
  | 'expect'
  | 'actual'
  | 'final'
  | 'open'
  | 'abstract'
  | 'sealed'
  | 'const'
  | 'external'
  | 'override'
  | 'lateinit'
  | 'tailrec'
  | 'vararg'
  | 'noinline'
  | 'crossinline'
  | 'suspend'
  | 'inner'
  | 'enum'
  | 'annotation'
  | 'fun'
  | 'companion'
  | 'inline'
  | 'value'
  | 'infix'
  | 'operator'
  | 'data';

interface DeclarationBase extends NodeBase {
  /** In any order; the printer sorts them. */
  modifiers: Modifier[];
  annotations: Annotation[];
  symbol?: KotlinSymbol;
}

export interface Annotation extends NodeBase {
  kind: 'Annotation';
  /** The use-site target: `field`, `get`, `file`… */
  target?: string;
  typeRef: NamedType;
  args: Argument[];
}

export interface TypeParameter extends NodeBase {
  kind: 'TypeParameter';
  name: string;
  annotations?: Annotation[];
  variance?: 'in' | 'out';
  isReified?: boolean;
  /** More than one is printed as a `where` clause. */
  bounds: Type[];
  symbol?: KotlinSymbol;
}

/** A class, interface or object. `enum`, `annotation`, `fun` and `companion` are modifiers. */
export interface Class extends DeclarationBase {
  kind: 'Class';
  keyword: 'class' | 'interface' | 'object';
  /** Empty for an unnamed companion and for the class of an object expression. */
  name: string;
  typeParameters: TypeParameter[];
  primaryConstructor?: PrimaryConstructor;
  supertypes: Supertype[];
  entries: EnumEntry[];
  members: Member[];
}

export interface PrimaryConstructor extends DeclarationBase {
  kind: 'PrimaryConstructor';
  parameters: Parameter[];
}

export interface Supertype extends NodeBase {
  kind: 'Supertype';
  typeRef: Type;
  /** Present when it calls a constructor. */
  args?: Argument[];
  /** The constructor that it calls. */
  symbol?: KotlinSymbol;
  delegate?: Expr;
}

export interface EnumEntry extends DeclarationBase {
  kind: 'EnumEntry';
  name: string;
  args: Argument[];
  /** The constructor that it calls. */
  constructorSymbol?: KotlinSymbol;
  members?: Member[];
}

export interface Constructor extends DeclarationBase {
  kind: 'Constructor';
  parameters: Parameter[];
  delegation?: Delegation;
  body?: Block;
}

export interface Delegation extends NodeBase {
  kind: 'Delegation';
  target: 'this' | 'super';
  args: Argument[];
  symbol?: KotlinSymbol;
}

export interface Init extends NodeBase {
  kind: 'Init';
  body: Block;
}

/** A named function, or an anonymous one (empty name) inside `AnonymousFunction`. */
export interface Function extends DeclarationBase {
  kind: 'Function';
  name: string;
  contextParameters?: Parameter[];
  typeParameters: TypeParameter[];
  receiver?: Type;
  parameters: Parameter[];
  returnType?: Type;
  /** An expression is an `= e` body. */
  body?: Block | Expr;
}

/** A parameter of a function, constructor, lambda, catch or function type; a loop variable. */
export interface Parameter extends DeclarationBase {
  kind: 'Parameter';
  /** Empty in a function type that does not name it. */
  name: string;
  /** Makes it a property of a primary constructor; `symbol` is then the property's. */
  binding?: 'val' | 'var';
  /** For `vararg`, the element type. */
  typeRef?: Type;
  defaultValue?: Expr;
  /** Only in parsed text: the property that an entry of a destructuring reads, as in `(val a = b)`. */
  sourceName?: string;
}

/** `(a, b)` in a loop, a lambda or a declaration. */
export interface Destructuring extends NodeBase {
  kind: 'Destructuring';
  /** In `(val a, val b = name)`, each has a `binding`, and the `name` is in `sourceName`. */
  entries: Parameter[];
  /** Only in parsed text: `[a, b]`. */
  hasBrackets?: boolean;
  typeRef?: Type;
}

/** A property or a local variable. */
export interface Property extends DeclarationBase {
  kind: 'Property';
  binding: 'val' | 'var';
  name: string;
  contextParameters?: Parameter[];
  typeParameters?: TypeParameter[];
  receiver?: Type;
  typeRef?: Type;
  initializer?: Expr;
  delegate?: Expr;
  getter?: Accessor;
  setter?: Accessor;
  /** Only in parsed text: an explicit `field: T = e`, held as a parameter named `field`. */
  backingField?: Parameter;
}

export interface Accessor extends DeclarationBase {
  kind: 'Accessor';
  keyword: 'get' | 'set';
  parameter?: Parameter;
  returnType?: Type;
  body?: Block | Expr;
}

export interface DestructuringDeclaration extends DeclarationBase {
  kind: 'DestructuringDeclaration';
  binding: 'val' | 'var';
  pattern: Destructuring;
  initializer: Expr;
}

export interface TypeAlias extends DeclarationBase {
  kind: 'TypeAlias';
  name: string;
  typeParameters: TypeParameter[];
  typeRef: Type;
}

export type Declaration = Class | Function | Property | TypeAlias;
export type Member = Declaration | Constructor | Init;

// Statements

/** Braces around statements. As the body of a branch, its last expression is the branch's value. */
export interface Block extends NodeBase {
  kind: 'Block';
  statements: Statement[];
}

/** The body of a branch or a loop, with or without braces. */
export type Body = Block | Statement;

export interface Assignment extends NodeBase {
  kind: 'Assignment';
  operator: '=' | '+=' | '-=' | '*=' | '/=' | '%=';
  target: Expr;
  value: Expr;
}

export interface For extends NodeBase {
  kind: 'For';
  label?: string;
  variable: Parameter | Destructuring;
  iterable: Expr;
  body: Body;
}

export interface While extends NodeBase {
  kind: 'While' | 'DoWhile';
  label?: string;
  condition: Expr;
  body: Body;
}

/** An expression stands as a statement with no wrapper. */
export type Statement = Declaration | DestructuringDeclaration | Assignment | For | While | Expr;

// Expressions

interface ExprBase extends NodeBase {
  /** A fact, not a child: its type before smart casts. Shared between nodes, so copy it to print it. */
  type?: Type;
}

export interface Literal extends ExprBase {
  kind: 'Literal';
  literalKind: 'int' | 'long' | 'float' | 'double' | 'unsigned' | 'char' | 'boolean' | 'null';
  /** Kotlin source text, with no sign: `0xFFL`, `'\n'`. */
  text: string;
}

export interface StringTemplate extends ExprBase {
  kind: 'StringTemplate';
  parts: (StringText | Expr)[];
  /** `"""…"""`. The printer indents the lines of one that `trimIndent()` is called on. */
  isRaw?: boolean;
  /** The number of `$` before the opening quote. */
  dollars?: number;
}

export interface StringText extends NodeBase {
  kind: 'StringText';
  /** Decoded; the printer escapes it. */
  value: string;
  /** Its spelling in Kotlin source, where the author's escapes are worth keeping. */
  spelling?: string;
}

export interface Name extends ExprBase, Importing {
  kind: 'Name';
  name: string;
  symbol?: KotlinSymbol;
}

export interface MemberAccess extends ExprBase, Importing {
  kind: 'MemberAccess';
  receiver: Expr;
  name: string;
  /** `?.` */
  isSafe?: boolean;
  /** The author began a new line at the dot. */
  onNewLine?: boolean;
  symbol?: KotlinSymbol;
}

/** The callee's `symbol` is the function or the constructor. */
export interface Call extends ExprBase {
  kind: 'Call';
  callee: Expr;
  typeArgs: TypeArgument[];
  args: Argument[];
  trailingLambda?: Lambda;
  /** Only in parsed text: the dot of `a.(f)(b)` or `a?.(f)(b)`, whose first argument is `a`. */
  receiverDot?: '.' | '?.';
  /** A fact, for a Java accessor: the name of its property would mean something else here. */
  isPropertyHidden?: boolean;
}

export interface Argument extends NodeBase {
  kind: 'Argument';
  name?: string;
  isSpread?: boolean;
  value: Expr;
}

export interface Index extends ExprBase {
  kind: 'Index';
  receiver: Expr;
  indices: Expr[];
  /** The `get` or `set` function, when the receiver is no array. */
  symbol?: KotlinSymbol;
}

export interface This extends ExprBase {
  kind: 'This';
  label?: string;
  /** The class whose instance it is. */
  symbol?: KotlinSymbol;
}

export interface Super extends ExprBase {
  kind: 'Super';
  typeRef?: Type;
  label?: string;
}

export interface Prefix extends ExprBase {
  kind: 'Prefix';
  operator: '+' | '-' | '!' | '++' | '--';
  operand: Expr;
}

export interface Postfix extends ExprBase {
  kind: 'Postfix';
  operator: '++' | '--';
  operand: Expr;
}

/** `operand!!` */
export interface NotNull extends ExprBase {
  kind: 'NotNull';
  operand: Expr;
}

export type BinaryOperator =
  | '*'
  | '/'
  | '%'
  | '+'
  | '-'
  | '..'
  | '..<'
  | '?:'
  | 'in'
  | '!in'
  | '<'
  | '>'
  | '<='
  | '>='
  | '=='
  | '!='
  | '==='
  | '!=='
  | '&&'
  | '||';

export interface Binary extends ExprBase {
  kind: 'Binary';
  operator: BinaryOperator;
  left: Expr;
  right: Expr;
}

/** `left name right`, such as `a shl 2` or `0 until n`. */
export interface Infix extends ExprBase, Importing {
  kind: 'Infix';
  name: string;
  left: Expr;
  right: Expr;
  symbol?: KotlinSymbol;
}

export interface Is extends ExprBase {
  kind: 'Is';
  negated: boolean;
  operand: Expr;
  typeRef: Type;
}

export interface As extends ExprBase {
  kind: 'As';
  /** `as?` */
  isSafe: boolean;
  operand: Expr;
  typeRef: Type;
  /** It widens its operand to select an overload or a result type, so it is not redundant. */
  isUpcast?: boolean;
}

/** `receiver::name`, `::name`, and `receiver::class` with the name `class`. */
export interface CallableReference extends ExprBase, Importing {
  kind: 'CallableReference';
  receiver?: Expr | Type;
  name: string;
  symbol?: KotlinSymbol;
}

export interface Lambda extends ExprBase {
  kind: 'Lambda';
  label?: string;
  /** Empty when it takes none, or uses `it`. */
  parameters: (Parameter | Destructuring)[];
  /** Only in parsed text: `@A { … }`. */
  annotations?: Annotation[];
  /** Only in parsed text: `{ -> … }`, which has no `it`. */
  hasBareArrow?: boolean;
  /** A fact, only in parsed text: the types that its parameters would have if none were written. */
  givenTypes?: readonly Type[];
  /** The symbol of `it`. */
  implicitParameter?: KotlinSymbol;
  statements: Statement[];
}

export interface AnonymousFunction extends ExprBase {
  kind: 'AnonymousFunction';
  declaration: Function;
}

export interface ObjectExpression extends ExprBase {
  kind: 'ObjectExpression';
  declaration: Class;
}

export interface If extends ExprBase {
  kind: 'If';
  condition: Expr;
  then: Body;
  otherwise?: Body;
}

export interface When extends ExprBase {
  kind: 'When';
  /** A property for `when (val x = …)`. */
  subject?: Expr | Property;
  branches: WhenBranch[];
}

export interface WhenBranch extends NodeBase {
  kind: 'WhenBranch';
  /** Empty for `else`. */
  conditions: WhenCondition[];
  guard?: Expr;
  body: Body;
}

export interface WhenIs extends NodeBase {
  kind: 'WhenIs';
  negated: boolean;
  typeRef: Type;
}

export interface WhenIn extends NodeBase {
  kind: 'WhenIn';
  negated: boolean;
  range: Expr;
}

export type WhenCondition = WhenIs | WhenIn | Expr;

export interface Try extends ExprBase {
  kind: 'Try';
  body: Block;
  catches: Catch[];
  finalizer?: Block;
}

export interface Catch extends NodeBase {
  kind: 'Catch';
  parameter: Parameter;
  body: Block;
}

export interface Return extends ExprBase {
  kind: 'Return';
  label?: string;
  value?: Expr;
}

export interface Throw extends ExprBase {
  kind: 'Throw';
  value: Expr;
}

export interface Jump extends ExprBase {
  kind: 'Break' | 'Continue';
  label?: string;
}

/** `[a, b]`, in annotations. */
export interface CollectionLiteral extends ExprBase {
  kind: 'CollectionLiteral';
  elements: Expr[];
}

/** Only in parsed text. */
export interface Parenthesized extends ExprBase {
  kind: 'Parenthesized';
  operand: Expr;
}

/** A statement or expression under annotations or a label. Loops and lambdas hold their own label. */
export interface Annotated extends ExprBase {
  kind: 'Annotated';
  annotations: Annotation[];
  label?: string;
  operand: Statement;
}

export type Expr =
  | Literal
  | StringTemplate
  | Name
  | MemberAccess
  | Call
  | Index
  | This
  | Super
  | Prefix
  | Postfix
  | NotNull
  | Binary
  | Infix
  | Is
  | As
  | CallableReference
  | Lambda
  | AnonymousFunction
  | ObjectExpression
  | If
  | When
  | Try
  | Return
  | Throw
  | Jump
  | CollectionLiteral
  | Parenthesized
  | Annotated;

export type Node =
  | File
  | Package
  | Import
  | Type
  | TypeArgument
  | Annotation
  | TypeParameter
  | PrimaryConstructor
  | Supertype
  | EnumEntry
  | Delegation
  | Parameter
  | Destructuring
  | Accessor
  | Member
  | Block
  | Statement
  | StringText
  | Argument
  | WhenBranch
  | WhenIs
  | WhenIn
  | Catch;
