// The results of library methods whose bytecode cannot show whether they return null.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type { JavaType } from '../../../java/model/types.js';
import type { Analysis } from '../../analysis/analysis.js';
import { isMarkedLibrary } from '../../analysis/nulls/null-marking.js';
import { familiarityOf } from '../../frameworks/familiarity.js';
import { annotatedNullness } from '../../jdk/null-contracts.js';
import { isInJdk } from '../../jdk/reflection.js';
import {
  isNullLiteral,
  isObject,
  isString,
  methodName,
  unboxed,
} from '../../program/java-types.js';

/** It hands out a value that came from elsewhere, and no contract says that there is one. */
export function mayGiveNull(analysis: Analysis, call: J.Call, method: MethodSymbol): boolean {
  const { program } = analysis;
  const { owner, returnType, parameters } = method;
  if (returnType.kind === 'primitive' || method.form || annotatedNullness(method.annotations))
    return false;
  const isGivenNull = call.args.some((arg, index) => {
    const type = parameters[index]?.type;
    return index > 0 && type && isNullLiteral(arg) && program.isSameType(type, returnType);
  });
  if (isInJdk(owner)) return isGivenNull && LOOK_UP.test(method.name);
  if (isMarkedLibrary(program, owner)) return false;
  if (isGivenNull && LOOK_UP.test(method.name)) return true;
  if (familiarityOf(analysis, 'calls', methodName(method)) === 'inert') return false;
  if (FACTORY.test(method.name)) return false;
  if (isObject(returnType) || isMadeToOrder(method)) return true;
  if (!LOOK_UP.test(method.name)) return false;
  const isValue = isPlainValue(returnType);
  // The bytecode of a method shows only the nulls of its own class, and not those of a map behind it.
  if (!method.modifiers.has('abstract'))
    return isValue && parameters.some(({ type }) => isString(type) || isObject(type));
  return isValue || (parameters.length > 0 && isSingleObject(analysis, method));
}

/** These make their result, and throw if they cannot. */
const FACTORY = /^(create|new[A-Z]|build|getMapper$|getInstance$)/;
const LOOK_UP = /^(get|opt|find|look[uU]p|read|query|select|fetch|resolve|load|header|param)/;

export const isPlainValue = (type: JavaType): boolean =>
  isString(type) || unboxed(type) !== undefined;

/** A search for many answers with an empty container, and a builder with itself. */
function isSingleObject({ program }: Analysis, { returnType, owner }: MethodSymbol): boolean {
  if (returnType.kind !== 'class') return returnType.kind === 'variable';
  return returnType.args.length === 0 && !program.isSubclass(owner, returnType.symbol);
}

/** `<T> T read(String, Class<T>)`, which is given no `T` to return. */
function isMadeToOrder({ returnType, typeParameters, parameters }: MethodSymbol): boolean {
  if (returnType.kind !== 'variable' || !typeParameters.includes(returnType.symbol)) return false;
  if (returnType.symbol.bounds.length > 0) return false;
  return !parameters.some(
    ({ type }) => type.kind === 'variable' && type.symbol === returnType.symbol,
  );
}

/** The same for a method that is on no path, by its name: `prefs.getString(key, null)`. */
export function hasNullDefault({ name, args }: J.Call): boolean {
  const last = args.at(-1);
  return args.length === 2 && last !== undefined && isNullLiteral(last) && /^(get|opt)/.test(name);
}
