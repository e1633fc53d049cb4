// What the JDK does with null, where its signatures and the index do not say.
import type { JavaProgram } from '../../java/model/program.js';
import type { MethodSymbol } from '../../java/model/symbols.js';
import { classOf, isObject, isString, methodName, signatureOf } from '../program/java-types.js';
import { isGenericPlace, mappedMember } from './mapped-members.js';

const TOLERANT_STRING_METHODS = new Set([
  'equals',
  'equalsIgnoreCase',
  'valueOf',
  'format',
  'formatted',
]);

/** Static methods and constructors that throw on a null first argument. */
const REJECTS_FIRST =
  /^java\.(util\.(Objects\.requireNonNull|Arrays\.(asList|copyOf|copyOfRange|sort|fill|stream)|Collections\.(sort|unmodifiable\w+|addAll|reverse)|(ArrayList|LinkedList|HashSet|LinkedHashSet|HashMap|LinkedHashMap)\.<init>|regex\.Pattern\.(compile|matcher)|Optional\.of|stream\.\w+\.of|(List|Set)\.of)|lang\.(System\.arraycopy|StringBu(ilder|ffer)\.<init>|reflect\.Array\.(getLength|newInstance))|io\.StringReader\.<init>)$/;

/** A null in this argument makes the library method throw `NullPointerException`. */
export function rejectsNullArgument(
  program: JavaProgram,
  method: MethodSymbol,
  index: number,
): boolean {
  const type = method.parameters[index]?.type;
  if (!type || type.kind === 'primitive') return false;
  // `Stream.of(T)` takes null, unlike `Stream.of(T...)`.
  const takesElement = method.owner.name === 'Stream' && type.kind === 'variable';
  if (index === 0 && REJECTS_FIRST.test(methodName(method))) return !takesElement;
  if (method.owner.qualifiedName === 'java.lang.String') {
    if (method.name === 'valueOf') return type.kind === 'array';
    if (method.name === 'format' && method.parameters[index]?.type.kind !== 'array')
      return method.parameters[index + 1]?.type.kind === 'array';
    return !TOLERANT_STRING_METHODS.has(method.name);
  }
  if (method.name === 'sort' || isObject(type) || !mappedMember(program, method)) return false;
  return method.name === 'compareTo'
    ? type.kind !== 'variable'
    : !isGenericPlace(program, method, index);
}

/** How the nullness of a result follows from the arguments, whatever the type arguments say. */
export type ResultContract =
  { readonly kind: 'never' } | { readonly kind: 'argument'; readonly index: number };

const NEVER: ResultContract = { kind: 'never' };
const argument = (index: number): ResultContract => ({ kind: 'argument', index });

const RESULTS = new Map<string, ResultContract>([
  ['java.util.Objects.requireNonNull', NEVER],
  ['java.util.Objects.requireNonNullElse', NEVER],
  ['java.util.Objects.requireNonNullElseGet', NEVER],
  ['java.util.Objects.toString(Object,String)', argument(1)],
  ['java.util.Optional.orElse', argument(0)],
  ['java.lang.System.getProperty(String,String)', argument(1)],
  ['java.util.Properties.getProperty(String,String)', argument(1)],
  ['java.lang.Class.cast', argument(0)],
]);

/** Text that a final class of the JDK makes. */
function makesText({ owner, name, returnType }: MethodSymbol): boolean {
  if (
    !isString(returnType) ||
    !owner.modifiers.has('final') ||
    !owner.packageName.startsWith('java.')
  )
    return false;
  return owner.name === 'String'
    ? name !== 'valueOf'
    : /^(to[A-Z]\w*|substring|replace(All|First))$/.test(name) && owner.name !== 'Objects';
}

export function resultContract(method: MethodSymbol): ResultContract | undefined {
  if (makesText(method)) return NEVER;
  return (
    RESULTS.get(methodName(method)) ??
    RESULTS.get(`${method.owner.qualifiedName}.${signatureOf(method)}`)
  );
}

/** Methods whose type variables are non-null, and which take or give a nullable value for them. */
const NULLABLE_VARIABLE_USES = new Set([
  'java.util.Objects.requireNonNull',
  'java.util.Objects.requireNonNullElse',
  'java.util.Objects.requireNonNullElseGet',
  'java.util.Optional.ofNullable',
  'java.util.Optional.orElse',
  'java.util.Optional.map',
  'java.util.stream.Stream.ofNullable',
]);

const REMAPPING =
  /^java\.util\.(concurrent\.)?(\w*Map|Hashtable)\.(merge|compute|computeIfPresent)$/;

/** A null passed to or produced for this method never ends up under its type variable. */
export function absorbsNull(method: MethodSymbol): boolean {
  const name = methodName(method);
  return NULLABLE_VARIABLE_USES.has(name) || REMAPPING.test(name);
}

/** Kotlin declares these results nullable although they come from Java. */
export function isEnhancedNullable(method: MethodSymbol): boolean {
  return method.name === 'get' && method.owner.packageName === 'java.lang.ref';
}

/** Classes whose type argument Kotlin wants non-null. */
export const NON_NULL_ARGUMENT_CLASSES: ReadonlySet<string> = new Set([
  'java.lang.Class',
  'java.lang.Enum',
  'java.util.Optional',
  'java.util.EnumSet',
]);

/** Containers that hold null until something is put in. */
export function startsEmpty(constructor: MethodSymbol): boolean {
  return (
    constructor.parameters.length === 0 &&
    constructor.owner.qualifiedName === 'java.util.concurrent.atomic.AtomicReference'
  );
}

const MUTATES_FIRST =
  /^java\.util\.(Collections\.(sort|reverse|shuffle|swap|fill|copy|rotate|replaceAll|addAll)|Arrays\.(sort|fill|setAll|parallelSort))$/;

/** The argument whose contents a library method changes. */
export function mutatedArgument(method: MethodSymbol): number | undefined {
  const name = methodName(method);
  if (name === 'java.lang.System.arraycopy') return 2;
  return MUTATES_FIRST.test(name) ? 0 : undefined;
}

const NULLABLE_ANNOTATION =
  /(^|\.)(Nullable|CheckForNull|NullableDecl|NullableType|RecentlyNullable)$/;
const NON_NULL_ANNOTATION = /(^|\.)(NonNull|Nonnull|NotNull|RecentlyNonNull)$/;
/** Bean Validation's `@NotNull` is checked later, so the value can be null until then. */
const CONSTRAINT = /\.validation\.constraints\./;

export function annotatedNullness(
  annotations: readonly { readonly name: string }[],
): 'nullable' | 'nonNull' | undefined {
  if (annotations.some(({ name }) => NULLABLE_ANNOTATION.test(name))) return 'nullable';
  return annotations.some(({ name }) => isNullnessAnnotation(name)) ? 'nonNull' : undefined;
}

export function isNullnessAnnotation(name: string): boolean {
  return (
    NULLABLE_ANNOTATION.test(name) || (NON_NULL_ANNOTATION.test(name) && !CONSTRAINT.test(name))
  );
}

const NULL_MARKING =
  /(^|\.)(NullMarked|NonNullFields|NonNullByDefault|ParametersAreNonnullByDefault)$/;

/** Within the annotated class or package, what may be null is annotated so. */
export function marksNonNull(
  program: JavaProgram,
  annotations: readonly { readonly name: string }[],
): boolean {
  return annotations.some(({ name }) => {
    // JSR-305 lets a project declare a default of its own.
    const meta = program.findClass(name)?.annotations ?? [];
    const isDefault = meta.some((each) => each.name.endsWith('.TypeQualifierDefault'));
    return NULL_MARKING.test(name) || (isDefault && annotatedNullness(meta) === 'nonNull');
  });
}

/** Their varargs methods treat a null array as an empty one. */
export const READS_NULL_AS_EMPTY = /^java\.lang\.(Class|reflect\.\w+)$/;

const NEVER_GIVEN_NULL =
  /^javax?\.(util\.concurrent\.(Executor\.execute|ThreadFactory\.newThread)|net\.ssl\.HostnameVerifier\.verify|text\.\w*Format\.parse\w*)$/;
const NEVER_NULL_PARAMETER =
  /^java\.(util\.function\.\w+|text\.(Parse|Field)Position|lang\.reflect\.Method)$/;

/** The JDK specifies that a null here is an error, so an override need not expect one. */
export function forbidsNullArgument(method: MethodSymbol, index: number): boolean {
  const type = method.parameters[index]?.type;
  if (!type || !/^javax?\./.test(method.owner.packageName)) return false;
  if (type.kind === 'array')
    return (
      type.element.kind === 'primitive' && /^java\.(io|util\.zip)$/.test(method.owner.packageName)
    );
  return (
    NEVER_GIVEN_NULL.test(methodName(method)) ||
    NEVER_NULL_PARAMETER.test(classOf(type)?.qualifiedName ?? '')
  );
}

/** Kotlin gives these parameters no platform types: a `Consumer<String>` takes no null. */
export function takesExactArguments(method: MethodSymbol): boolean {
  return /^java\.util\.function\.(Bi)?(Consumer\.accept|Function\.apply|Predicate\.test)$/.test(
    methodName(method),
  );
}
