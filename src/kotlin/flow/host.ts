import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';

/** What the flow analysis needs to know about the project. */
export interface FlowHost {
  parent(node: K.Node): K.Node | undefined;
  ancestors(node: K.Node): Iterable<K.Node>;
  contains(ancestor: K.Node, node: K.Node): boolean;
  fileOf(node: K.Node): K.File | undefined;
  declarationOf(symbol: KotlinSymbol | undefined): K.Node | undefined;
  writesOf(symbol: KotlinSymbol): readonly K.Node[];
  overridersOf(symbol: KotlinSymbol): readonly K.Node[];
  /** With smart casts. The analysis asks only about expressions that it has already passed. */
  typeOf(expr: K.Expr): K.Type | undefined;
  declaredTypeOf(expr: K.Expr): K.Type | undefined;
  isNonNull(expr: K.Expr): boolean;
  isNonNullType(type: K.Type): boolean;
}
