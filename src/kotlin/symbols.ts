/**
 * The identity that links a declaration to its uses in every file. The converter makes symbols from
 * the Java model and the linter from the Kotlin that it parsed; rules cannot tell which.
 */
export interface KotlinSymbol {
  kind:
    | 'class'
    | 'constructor'
    | 'function'
    | 'property'
    | 'enumEntry'
    | 'parameter'
    | 'local'
    | 'typeParameter';
  name: string;
  /**
   * `project`: declared in a tree that rules may rewrite. `java`: a Java class or member, in a
   * library or left behind. `kotlin`: the standard library, or Kotlin that may not be changed.
   */
  origin: 'project' | 'java' | 'kotlin';
  /**
   * For classes, members and top-level declarations, by the declaring class, as Kotlin names them:
   * `java.lang.Math.max`, `kotlin.String.length`, `kotlin.text.substring`, `a.B.<init>`. Members of
   * mapped collections go by the read-only interface unless only the mutable one has them:
   * `kotlin.collections.Map.get`, `kotlin.collections.MutableMap.put`, `java.util.ArrayList.add`.
   */
  qualifiedName?: string;
  /** The declaring class. For a member of a companion object, the class that has the companion. */
  owner?: KotlinSymbol;
  /** A Java static, or a member of a companion object. */
  isStatic?: boolean;
  /** For a member, all that it overrides, directly or not. For a class, all its supertypes. */
  supers?: readonly KotlinSymbol[];
  /** Some supertype is unresolved, so `supers` is incomplete. */
  hasUnknownSupers?: boolean;
  /** For an interface with one abstract method that a lambda can implement. */
  isFunctional?: boolean;
  /** For a function or constructor outside the project: others share its name. */
  isOverloaded?: boolean;
  /** For a Java class: whether it declares a method of this name. */
  declaresMethod?: (name: string) => boolean;
  /** For a Java method or constructor: whether it has type parameters of its own. */
  isGeneric?: boolean;
  /** For a Java method or constructor: each parameter's class; none for a type variable or varargs. */
  parameterClasses?: readonly (string | undefined)[];
  /** For a Java getter or setter: the synthetic property through which Kotlin can call it. */
  syntheticProperty?: string;
  /** For such a setter: its argument is known to fit the property, though the types are not known. */
  takesItsPropertyType?: boolean;
  /** For a class: the all-open compiler plugin makes it and its members open. */
  isOpenedByPlugin?: boolean;
  /** For a generated `hashCode`: no code sees its value, so any that agrees with `equals` will do. */
  isReplaceable?: boolean;
  /** It is not private, yet belongs to an application whose Java does not name it: other users are unlikely. */
  isUnpublished?: boolean;
  /** Absent when every use is in the project's trees. */
  outside?: OutsideUse;
}

/** How code that rules cannot rewrite depends on a project declaration. */
export interface OutsideUse {
  /** Java uses it, or may (`--keep-api`): its JVM name and signature must stay. */
  java?: boolean;
  /** Kotlin that is not being rewritten uses it, or may: its Kotlin form must stay. */
  kotlin?: boolean;
  /** Kotlin that is not being rewritten uses this accessor as a property, as it can Java's. */
  property?: boolean;
  /** Outside code assigns it, or may. */
  written?: boolean;
  /** Outside code overrides, implements or extends it, or may. */
  overridden?: boolean;
  /** Its only overrides outside are those of a proxy, which passes each call on. */
  onlyProxied?: boolean;
  /** A framework needs it to stay a function, though it is named like a getter. */
  function?: boolean;
  /** Outside code calls the implicit constructor of this class, or may. */
  constructed?: boolean;
  /** A framework or serialization finds it by name: its name and JVM layout must stay. */
  reflective?: boolean;
}
