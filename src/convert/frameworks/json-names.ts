// Jackson calls the value of `isOpen()` "open". Its Kotlin module calls it "isOpen" in a Kotlin class.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, MethodSymbol } from '../../java/model/symbols.js';
import { isStatic, unboxed } from '../program/java-types.js';
import type { Exposure } from '../program/exposure.js';
import type { Project } from '../program/project.js';
import { qualifiedNameOf, writtenAnnotations } from './lookup.js';
import { JSON_PROPERTY, KOTLIN_MODULES } from './tables/jackson.js';

/** An annotation that a method needs only once it is Kotlin. */
export type AddedAnnotation =
  | { readonly kind: 'copied'; readonly annotation: J.Annotation }
  | {
      readonly kind: 'new';
      readonly type: ClassSymbol;
      readonly value: string;
      readonly note?: string;
    };

const NAMING = /\.Json(Property|Getter|Ignore|Value)$/;

/** What keeps the JSON name of such a getter, where that module is on the classpath. */
export function jsonNameAnnotation(
  project: Project & { readonly exposure: Exposure },
  method: MethodSymbol,
): AddedAnnotation | undefined {
  const { program } = project;
  const [, capitals, rest] = /^is([A-Z]+)(\w*)$/.exec(method.name) ?? [];
  if (!capitals || method.parameters.length > 0 || unboxed(method.returnType) !== 'boolean')
    return undefined;
  if (!method.modifiers.has('public') || isStatic(method)) return undefined;
  const hasModule = KOTLIN_MODULES.some((name) => program.findClass(name));
  const type = hasModule && program.findClass(JSON_PROPERTY);
  if (!type || !project.exposure.keeps(method.owner, 'members')) return undefined;
  if (method.annotations.some(({ name }) => NAMING.test(name))) return undefined;

  const name = capitals.toLowerCase() + rest;
  const field = program.fieldNamed(method.owner, name);
  const annotation = (field ? writtenAnnotations(field) : []).find((each) =>
    NAMING.test(qualifiedNameOf(each)),
  );
  if (annotation) return { kind: 'copied', annotation };
  const note = /[A-Z]/.test(name)
    ? `@JsonProperty keeps the JSON name ${name} under Jackson's Kotlin module. A naming strategy does not apply to it.`
    : undefined;
  return { kind: 'new', type, value: name, note };
}
