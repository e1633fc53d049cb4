// The part of a builder that `@Singular` asks for: a collection that is filled one element at a time.
import { SourceError } from '../../text/diagnostic.js';
import { capitalize } from '../program/java-types.js';
import { type BuilderPart, setterName, type Slot, type Style } from './builder.js';
import type { Lombok } from './model.js';

/** By the declared type: the class that collects, and the name of its read-only view. */
const COLLECTIONS: Readonly<Record<string, readonly [collector: string, view: string]>> = {
  Iterable: ['ArrayList', 'List'],
  Collection: ['ArrayList', 'List'],
  List: ['ArrayList', 'List'],
  Set: ['LinkedHashSet', 'Set'],
  SortedSet: ['TreeSet', 'SortedSet'],
  NavigableSet: ['TreeSet', 'NavigableSet'],
  Map: ['LinkedHashMap', 'Map'],
  SortedMap: ['TreeMap', 'SortedMap'],
  NavigableMap: ['TreeMap', 'NavigableMap'],
};

const FINAL = /^(String|Integer|Long)$/;

/** The first ending that fits applies. */
const PLURALS: readonly (readonly [RegExp, string])[] = [
  [/([cC]hild)ren$/, '$1'],
  [/([mM]|[wW]om)en$/, '$1an'],
  [/([iI]nd|[vV]ert)ices$/, '$1ex'],
  [/([mM]atr)ices$/, '$1ix'],
  [/([sS]tatus|[aA]lias|[bB]us)es$/, '$1'],
  [/([mM]ovie|[cC]ookie|[cC]ache)s$/, '$1'],
  [/([^aeiou])ies$/, '$1y'],
  [/(ss|x|ch|sh)es$/, '$1'],
  [/([lr])ves$/, '$1f'],
  [/([^su])s$/, '$1'],
];

export function singularOf(plural: string): string | undefined {
  const [ending, replacement] = PLURALS.find(([each]) => each.test(plural)) ?? [];
  return ending && replacement && plural.replace(ending, replacement);
}

export function singularPart(lombok: Lombok, slot: Slot, style: Style): BuilderPart | undefined {
  const annotation = lombok.find(slot.annotated, 'Singular');
  if (!annotation) return undefined;
  const { name, typeNode } = slot;
  const declared = typeNode?.kind === 'NamedTypeNode' ? typeNode : undefined;
  const [collector, view] = COLLECTIONS[declared?.name ?? ''] ?? [];
  const singular = lombok.values(annotation, 'value')?.[0] ?? singularOf(name);
  if (!collector || !view || !declared?.args?.length || !singular) {
    const reason = singular
      ? `a field of type ${slot.type}`
      : `${name}, which has no known singular`;
    const message = `Lombok's @Singular cannot be converted for ${reason}.`;
    throw new SourceError(message, annotation.start, 'Run delombok on this file first.');
  }

  const elements = declared.args.map((each) => {
    if (each.kind !== 'WildcardTypeNode') return lombok.typeText(each);
    return each.variance === 'extends' ? lombok.typeText(each.bound) : 'Object';
  });
  const [first, second] = elements;
  const isMap = second !== undefined;
  const face = `java.util.${isMap ? 'Map' : 'Collection'}`;
  const own = `this.${name}`;
  const method = (signature: string, statement: string): string =>
    `public ${style.type} ${signature} { ${statement} return ${style.self}; }`;
  const orNull = (value: string): string => `(${name}.isEmpty() ? null : ${value})`;
  return {
    fields: [
      `private final java.util.${view}<${elements.join(', ')}> ${name} = new java.util.${collector}<>();`,
    ],
    methods: [
      isMap
        ? method(
            `${setterName(style, singular)}(${first} key, ${second} value)`,
            `${own}.put(key, value);`,
          )
        : method(
            `${setterName(style, singular)}(${first} ${singular})`,
            `${own}.add(${singular});`,
          ),
      method(
        `${setterName(style, name)}(${face}<${elements.map((each) => (FINAL.test(each) ? each : `? extends ${each}`)).join(', ')}> ${name})`,
        `${own}.${isMap ? 'putAll' : 'addAll'}(${name});`,
      ),
      method(`clear${capitalize(name)}()`, `${own}.clear();`),
    ],
    value: `java.util.Collections.unmodifiable${view}(new java.util.${collector}<>(${style.from}${name}))`,
    printed: isMap
      ? [
          [`${name}$key`, orNull(`${name}.keySet()`)],
          [`${name}$value`, orNull(`${name}.values()`)],
        ]
      : [[name, orNull(name)]],
    rejectsNull: true,
  };
}
