// Counts the public and protected members that `--keep-api` would have given another form.
import type { MethodSymbol, VariableSymbol } from '../java/model/symbols.js';
import { isStatic } from './program/java-types.js';
import type { Inference } from './infer/inference.js';
import { primitiveOf, type Shape } from './infer/shapes/shape.js';

const isUnboxed = (shape: Shape): boolean =>
  shape.kind === 'class' && primitiveOf(shape) !== undefined && !shape.nullable.value;

export function countChangedSignatures({ analysis, shapes }: Inference): number {
  const { usage, boundary } = analysis;
  const changes = (member: MethodSymbol | VariableSymbol): boolean => {
    if (!boundary.isPublished(member) || boundary.isUsedByJava(member) || !member.declaration)
      return false;
    // A field becomes accessors, and a static method moves to the companion object.
    if (member.kind === 'variable') return member.role === 'field' && member.constant === undefined;
    if (isStatic(member)) return member.name !== 'main';
    const { parameters, result } = shapes.signature(member);
    return member.thrown.length > 0 || [...parameters, result].some(isUnboxed);
  };
  return usage.classes
    .filter((symbol) => boundary.isConverted(symbol))
    .flatMap((symbol) => [...symbol.fields, ...symbol.methods, ...symbol.constructors])
    .filter(changes).length;
}
