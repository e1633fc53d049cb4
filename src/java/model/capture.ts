// Capture conversion (JLS 5.1.10) and its inverse, the upward projection (JLS 4.10.5).
import type { Hierarchy } from './hierarchy.js';
import { glb } from './lattice.js';
import { mentions, substitute, substitutionOf } from './substitution.js';
import {
  arrayOf,
  classType,
  hasWildcards,
  intersectionOf,
  isObject,
  UNBOUNDED,
  wildcardOf,
} from './type-factory.js';
import type { CapturedType, ClassType, JavaType, WildcardType } from './types.js';

export function capture(type: JavaType, hierarchy: Hierarchy): JavaType {
  return type.kind === 'class' && hasWildcards(type) ? captureClass(type, hierarchy) : type;
}

function captureClass(type: ClassType, hierarchy: Hierarchy): ClassType {
  const args = type.args.map((arg) => (arg.kind === 'wildcard' ? captureOf(arg, hierarchy) : arg));
  const captured = classType(type.symbol, args, type.outer && captureClass(type.outer, hierarchy));
  args.forEach((arg, index) => {
    const bounds = type.symbol.typeParameters[index]?.bounds ?? [];
    if (arg.kind !== 'captured' || arg === type.args[index] || bounds.length === 0) return;
    const substitution = substitutionOf(captured);
    const declared = bounds.map((bound) => substitute(bound, substitution));
    arg.upper = glb([arg.upper, ...declared], hierarchy);
  });
  return captured;
}

function captureOf(wildcard: WildcardType, hierarchy: Hierarchy): JavaType {
  const { variance, bound } = wildcard;
  if (variance === 'super' && bound && isObject(bound)) return bound;
  const upper = variance === 'extends' && bound ? bound : hierarchy.object;
  return { kind: 'captured', wildcard, upper, lower: variance === 'super' ? bound : undefined };
}

function hasCaptures(type: JavaType): boolean {
  return mentions(type, (leaf) => leaf.kind === 'captured');
}

/** The nearest supertype without captures: the type that `var` stands for. */
export function upwardProjection(
  type: JavaType,
  hierarchy: Hierarchy,
  enclosing: readonly CapturedType[] = [],
): JavaType {
  if (!hasCaptures(type)) return type;
  const project = (part: JavaType): JavaType => upwardProjection(part, hierarchy, enclosing);

  const projectArgument = (arg: JavaType): JavaType => {
    if (!hasCaptures(arg)) return arg;
    const inner = arg.kind === 'wildcard' ? (arg.bound ?? arg) : arg;
    const variance = arg.kind === 'wildcard' ? arg.variance : 'none';
    const isOnlyDeclaredBound = inner.kind === 'captured' && inner.wildcard.variance !== 'extends';
    if (variance !== 'super' && !(isOnlyDeclaredBound && variance === 'none')) {
      const upper = project(inner);
      return isObject(upper) ? UNBOUNDED : wildcardOf('extends', upper);
    }
    const lower = inner.kind === 'captured' ? inner.lower : undefined;
    return lower && !hasCaptures(lower) ? wildcardOf('super', lower) : UNBOUNDED;
  };

  const projectClass = ({ symbol, args, outer }: ClassType): ClassType =>
    classType(symbol, args.map(projectArgument), outer && projectClass(outer));

  switch (type.kind) {
    case 'captured':
      if (enclosing.includes(type)) return hierarchy.object;
      return upwardProjection(type.upper, hierarchy, [...enclosing, type]);
    case 'array':
      return arrayOf(project(type.element));
    case 'intersection':
      return intersectionOf(type.parts.map(project));
    case 'class':
      return projectClass(type);
    case 'unknown':
      return { ...type, args: type.args.map(projectArgument) };
    default:
      return type;
  }
}
