// Annotations that a framework needs on a method only once it is Kotlin.
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { jsonNameAnnotation } from '../../frameworks/json-names.js';
import type { Context } from '../context.js';
import { classType } from '../types/types.js';
import { translateAnnotation } from './annotations.js';

export function addedAnnotations(context: Context, method: MethodSymbol): K.Annotation[] {
  const added = jsonNameAnnotation(context.analysis, method);
  if (!added) return [];
  if (added.kind === 'copied') {
    const { typeRef, args } = translateAnnotation(context, added.annotation);
    return [build.annotation(typeRef, args)];
  }
  if (added.note && method.declaration) context.note(method.declaration, added.note);
  const shape = context.inference.shapes.self(added.type);
  return [build.annotation(classType(context, shape, false), [build.string(added.value)])];
}
