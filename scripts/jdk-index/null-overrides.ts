/**
 * Where the wording of the Javadoc misleads. A key is a class, a class and a method name, or those
 * with the start of a descriptor; the longest key that matches wins. Overriding methods with no
 * `@return` of their own follow.
 */
export const NULL_OVERRIDES: Readonly<Record<string, boolean>> = {
  // Null is a normal result, though the Javadoc does not say so plainly.
  'java/lang/reflect/Field.get(': true,
  'java/lang/reflect/Method.invoke(': true,
  'java/lang/reflect/Array.get(': true,
  'java/lang/reflect/InvocationHandler.invoke(': true,

  // Null comes back only if the caller passed it in.
  'java/lang/Class.cast(': false,
  'java/util/Optional.': false,
  'java/util/Objects.': false,
};
