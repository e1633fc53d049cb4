// How a JDK call is written in Kotlin. A template is Kotlin text in which `self` is the receiver and
// `a` to `e` are the arguments. They are asserted non-null unless written `aOrNull`. A varargs
// argument expands in place. With no template that applies, the Java member is called as it is.
import type * as J from '../../java/ast.js';

export interface CallFacts {
  readonly call: J.Call | J.New;
  /** Null may be in this argument at run time, as far as anything shows. */
  mayBeNull(index: number): boolean;
  /** Its type is one whose nullness Kotlin does not check. */
  isPlatform(index: number): boolean;
  /** The receiver and the arguments may be evaluated in any order. */
  canReorder(): boolean;
  receiverIs(qualifiedName: string): boolean;
}

export interface Guarded {
  readonly kotlin: string;
  readonly when: (facts: CallFacts) => boolean;
}

export type Template = string | Guarded;

/** By declaring class, then by signature. A `char` given for an `int` is looked up as `char` first. */
export type TemplateTable = Readonly<
  Record<string, Readonly<Record<string, Template | readonly Template[]>>>
>;

export const ifNonNull = (kotlin: string): Guarded => ({
  kotlin,
  when: (facts) => facts.call.args.every((_, index) => !facts.mayBeNull(index)),
});

export const ifReorderable = (kotlin: string): Guarded => ({
  kotlin,
  when: (facts) => facts.canReorder(),
});

export const ifArgument = (
  index: number,
  test: (arg: J.Expr) => boolean,
  kotlin: string,
): Guarded => ({
  kotlin,
  when: ({ call }) => call.args[index] !== undefined && test(call.args[index]),
});

/** The Java classes that templates may name. */
export const TEMPLATE_CLASSES: ReadonlyMap<string, string> = new Map([
  ['Locale', 'java.util.Locale'],
  ['Charset', 'java.nio.charset.Charset'],
  ['Character', 'java.lang.Character'],
  ['Collections', 'java.util.Collections'],
  ['JavaByte', 'java.lang.Byte'],
  ['JavaShort', 'java.lang.Short'],
]);
