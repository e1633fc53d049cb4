import type * as K from './ast.js';

export function annotationName({ typeRef }: K.Annotation): string {
  return typeRef.name.slice(typeRef.name.lastIndexOf('.') + 1);
}

/** By simple name. */
export function isAnnotated(
  { annotations = [] }: { readonly annotations?: readonly K.Annotation[] },
  ...names: string[]
): boolean {
  return annotations.some((each) => names.includes(annotationName(each)));
}
