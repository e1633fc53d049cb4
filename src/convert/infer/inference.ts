// The shapes of all declarations and expressions. The collectors fill it; the translator reads it.
import type * as J from '../../java/ast.js';
import type { MethodSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { Analysis } from '../analysis/analysis.js';
import { cached } from '../program/java-types.js';
import { Algebra } from './shapes/algebra.js';
import { AssertedResults } from './nulls/asserted-results.js';
import { Assignability } from './shapes/assignability.js';
import { Constraints } from './constraints.js';
import { DefensiveTests } from './nulls/defensive-tests.js';
import { Flag, NEVER, Solver } from './shapes/flags.js';
import { Paths } from './nulls/null-facts.js';
import type { NullTransfer } from './nulls/null-transfer.js';
import { UNKNOWN_SHAPE, type Shape } from './shapes/shape.js';
import { Shapes, type Signature } from './shapes/shapes.js';
import { Gates } from './fail-fast/gates.js';

export interface Value {
  /** As Kotlin sees it before smart casts. */
  readonly shape: Shape;
  /** It can be null here, whatever its type says. */
  readonly isNull: Flag;
  /** It comes from Java that says nothing of null. */
  readonly isOpaque?: boolean;
  /** To set when it is tested for null, where that says less than a test of its whole variable. */
  readonly doubt?: Flag;
  /** What its place demands. */
  expected?: Shape;
}

export interface CallShapes extends Signature {
  readonly typeArgs: readonly Shape[];
}

export type Invocation = J.Call | J.New | J.ConstructorCall | J.EnumConstant;

const UNKNOWN_VALUE: Value = { shape: UNKNOWN_SHAPE, isNull: NEVER, isOpaque: true };

export class Inference {
  readonly solver = new Solver();
  readonly gates = new Gates(this.solver);
  readonly shapes: Shapes;
  readonly algebra: Algebra;
  readonly constraints: Constraints;
  readonly assignability: Assignability;
  readonly paths: Paths;

  readonly values = new Map<J.Expr, Value>();
  readonly calls = new Map<Invocation, CallShapes>();
  readonly lambdas = new Map<J.Lambda, Signature>();
  /** The record that each pattern takes apart, and the value that it is tried on. */
  readonly records = new Map<
    J.RecordPattern,
    { readonly record: Shape; readonly matched: Shape }
  >();
  /** A parameter or loop variable that Kotlin needs a second variable for, and that one's shape. */
  readonly copies = new Map<VariableSymbol, Shape>();
  /** Locals whose `= null` is never read. */
  readonly deadInitializers = new Set<J.Declarator>();
  /** Overrides that keep their `Object` parameter, and the narrower signature that Kotlin wants. */
  readonly widenedOverrides = new Map<MethodSymbol, Signature>();
  /** Parameters in which a null throws at once; testing them is no evidence. */
  readonly requiredParameters = new Set<VariableSymbol>();
  readonly transfers = new Map<MethodSymbol, NullTransfer>();
  readonly entryFlags = new Map<VariableSymbol, ReadonlyMap<VariableSymbol, Flag>>();
  readonly sharedLists = new Map<VariableSymbol, readonly Flag[]>();
  /** Values that are taken to be non-null without proof, and on what grounds. */
  readonly assumptions = new Map<J.Expr, string>();
  readonly defensiveTests = new DefensiveTests();
  readonly assertedResults = new AssertedResults();
  /** About how many `!!` the assumption `fail-fast` would remove, where it is not made. */
  avoidableAssertions = 0;
  nullFromToString: Flag | undefined;
  private readonly suspicions = new Map<Flag, Flag>();

  constructor(readonly analysis: Analysis) {
    this.shapes = new Shapes(analysis, this.solver);
    this.algebra = new Algebra(analysis.program, this.shapes, this.solver);
    this.constraints = new Constraints(this.shapes, this.algebra, this.solver);
    this.assignability = new Assignability(analysis.program, this.shapes, this.algebra);
    this.paths = new Paths(analysis);
  }

  valueOf(expr: J.Expr): Value {
    return this.values.get(expr) ?? UNKNOWN_VALUE;
  }

  /** The shape that a name has in a body. */
  localShape(variable: VariableSymbol): Shape {
    return this.copies.get(variable) ?? this.shapes.variable(variable);
  }

  /**
   * True when what is stored under `nullable` is tested for null later. That runs against the flow
   * of values, and makes a library's result nullable where nothing else speaks of it.
   */
  suspicion(nullable: Flag): Flag {
    return nullable.isFixed ? NEVER : cached(this.suspicions, nullable, () => new Flag());
  }

  doubtOf(value: Value): Flag {
    return value.doubt ?? this.suspicion(value.shape.nullable);
  }
}
