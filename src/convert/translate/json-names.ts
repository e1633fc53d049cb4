// Jackson calls the value of `isOpen()` "open". Its Kotlin module calls it "isOpen" in a Kotlin class.
import type { MethodSymbol } from '../../java/model/symbols.js';
import type * as K from '../../kotlin/ast.js';
import * as build from '../../kotlin/build.js';
import { isStatic, unboxed } from '../analysis/java-types.js';
import { isReadByGetters } from '../frameworks/data-classes.js';
import { qualifiedNameOf, writtenAnnotations } from '../frameworks/lookup.js';
import { JSON_PROPERTY, KOTLIN_MODULES } from '../frameworks/tables/jackson.js';
import { translateAnnotation } from './annotations.js';
import type { Context } from './context.js';
import { classType } from './types.js';

const NAMING = /\.Json(Property|Getter|Ignore|Value)$/;

/** What keeps the JSON name of such a getter, where that module is on the classpath. */
export function jsonNameAnnotations(context: Context, method: MethodSymbol): K.Annotation[] {
  const { analysis, inference } = context;
  const [, capitals, rest] = /^is([A-Z]+)(\w*)$/.exec(method.name) ?? [];
  if (!capitals || method.parameters.length > 0 || unboxed(method.returnType) !== 'boolean')
    return [];
  if (!method.modifiers.has('public') || isStatic(method)) return [];
  const hasModule = KOTLIN_MODULES.some((name) => analysis.program.findClass(name));
  const property = hasModule && analysis.program.findClass(JSON_PROPERTY);
  if (!property || !isReadByGetters(analysis, method.owner)) return [];
  if (method.annotations.some(({ name }) => NAMING.test(name))) return [];

  const name = capitals.toLowerCase() + rest;
  const field = analysis.program.fieldNamed(method.owner, name);
  const ofField = (field ? writtenAnnotations(field) : []).find((each) =>
    NAMING.test(qualifiedNameOf(each)),
  );
  if (ofField) {
    const { typeRef, args } = translateAnnotation(context, ofField);
    return [build.annotation(typeRef, args)];
  }
  if (method.declaration && /[A-Z]/.test(name)) {
    const message = `@JsonProperty keeps the JSON name ${name} under Jackson's Kotlin module. A naming strategy does not apply to it.`;
    context.note(method.declaration, message);
  }
  const shape = inference.shapes.self(property);
  return [build.annotation(classType(context, shape, false), [build.string(name)])];
}
