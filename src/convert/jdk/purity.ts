// JDK methods that change nothing a caller can see.
import type { MethodSymbol } from '../../java/model/symbols.js';
import { methodName, primitiveOfBox } from '../program/java-types.js';

const VALUE_CLASSES = new Set([
  'java.lang.String',
  'java.lang.Math',
  'java.lang.Number',
  'java.lang.Enum',
  'java.math.BigInteger',
  'java.math.BigDecimal',
  'java.util.Objects',
  'java.util.Locale',
  'java.util.regex.Pattern',
  'java.nio.charset.Charset',
]);

const EXCEPTIONS = new Set(['java.lang.Math.random', 'java.lang.String.getChars']);

const QUERY =
  /^(size|length|isEmpty|contains\w*|indexOf|lastIndexOf|charAt|equals|hashCode|toString|compareTo|getClass|getKey|getValue|getName|getSimpleName|getMessage|getCause|keySet|values|entrySet|iterator|asList|copyOf\w*|unmodifiable\w+|empty\w*|singleton\w*|of|clone|isArray|isInstance|isAssignableFrom|holdsLock|isHeldByCurrentThread)$/;

export function isPureLibraryMethod(method: MethodSymbol): boolean {
  const { owner } = method;
  if (owner.packageName.startsWith('java.time')) return true;
  if (VALUE_CLASSES.has(owner.qualifiedName) || primitiveOfBox(owner)) {
    return !EXCEPTIONS.has(methodName(method));
  }
  if (owner.packageName !== 'java.lang' && !owner.packageName.startsWith('java.util')) return false;
  if (method.isConstructor) return !/Thread|Timer|Handler|Formatter/.test(owner.name);
  if (method.name === 'get') return /List$|Map$/.test(owner.name);
  return QUERY.test(method.name);
}
