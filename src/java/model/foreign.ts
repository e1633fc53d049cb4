// What is known of a class from outside the Java sources, beyond what Java's own types can say.

/**
 * Positions in a declaration's types. A position starts at the result or a field's type (`r`), a
 * parameter (`p0`), a type parameter's bound (`b0`) or a supertype (`s:List`). Each `.0` then steps
 * to a type argument or to an array's element.
 */
export interface TypeMarks {
  readonly nullable: ReadonlySet<string>;
  /** The type parameters that are declared `@NonNull T`. */
  readonly nonNull?: ReadonlySet<string>;
  /** Mutable collections and invariant arrays. */
  readonly mutable?: ReadonlySet<string>;
}

/** The declaration in Kotlin that a JVM class stands for. */
export interface ClassForm {
  readonly kind: 'class' | 'object' | 'file';
  /** A `fun interface`. */
  readonly isFunctional?: boolean;
}

/** The declaration in Kotlin that a JVM member stands for. */
export interface MemberForm {
  /** `instance` is the field that holds an object or a companion. */
  readonly role: 'function' | 'getter' | 'setter' | 'field' | 'instance';
  readonly name: string;
  /** The package or object from which it can be imported. */
  readonly container?: string;
  /** Its first JVM parameter is the receiver. */
  readonly isExtension?: boolean;
  /** An accessor of a `var`. */
  readonly isVariable?: boolean;
  /** Why only Java can use it like this. */
  readonly obstacle?: 'suspend' | 'internal';
}

export interface Foreign<Form> {
  readonly marks?: TypeMarks;
  readonly form?: Form;
}
