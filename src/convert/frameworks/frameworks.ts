// What frameworks do to code through reflection, which no analysis of the sources can see.
import type { ClassSymbol, MemberSymbol, VariableSymbol } from '../../java/model/symbols.js';
import type { Analysis } from '../analysis/analysis.js';
import { hasAnnotation, isStatic, simpleName } from '../analysis/java-types.js';
import { isNullnessAnnotation } from '../jdk/null-contracts.js';

const INJECTING_ANNOTATIONS = [
  'Inject',
  'Autowired',
  'Mock',
  'Spy',
  'Captor',
  'InjectMocks',
  'TempDir',
];
const SET_UP_ANNOTATIONS = ['Before', 'BeforeEach', 'BeforeClass', 'BeforeAll', 'PostConstruct'];
const COMPILE_TIME_ANNOTATIONS = new Set([
  'Override',
  'SuppressWarnings',
  'SafeVarargs',
  'Deprecated',
  'FunctionalInterface',
]);
const SERIALIZATION_HOOKS =
  /^(readObject|writeObject|readResolve|writeReplace|readObjectNoData|serialVersionUID|serialPersistentFields)$/;

/** A framework sets the field, or calls a method that does, before any other code runs. */
export function isInjected({ usage }: Analysis, field: VariableSymbol): boolean {
  if (hasAnnotation(field, ...INJECTING_ANNOTATIONS)) return true;
  return usage
    .writesOf(field)
    .some(
      ({ member }) =>
        member?.kind === 'MethodDecl' &&
        member.symbol !== undefined &&
        hasAnnotation(member.symbol, ...SET_UP_ANNOTATIONS),
    );
}

export function isSerialized({ program }: Analysis, symbol: ClassSymbol): boolean {
  const serializable = program.findClass('java.io.Serializable');
  return (
    symbol.classKind !== 'enum' &&
    serializable !== undefined &&
    program.isSubclass(symbol, serializable)
  );
}

function hasFrameworkAnnotation({ annotations }: MemberSymbol): boolean {
  return annotations.some(
    ({ name }) => !COMPILE_TIME_ANNOTATIONS.has(simpleName(name)) && !isNullnessAnnotation(name),
  );
}

export function isFoundByName(analysis: Analysis, symbol: MemberSymbol): boolean {
  if (hasFrameworkAnnotation(symbol) || SERIALIZATION_HOOKS.test(symbol.name)) return true;
  if (symbol.kind === 'class') return false;
  if (analysis.usage.isNamedInReflection(symbol.name)) return true;
  return symbol.kind === 'variable' && !isStatic(symbol) && isSerialized(analysis, symbol.owner);
}

export function isInstantiatedByName(_analysis: Analysis, symbol: ClassSymbol): boolean {
  return [symbol, ...symbol.methods.filter((method) => !isStatic(method))].some(
    hasFrameworkAnnotation,
  );
}

export function isSubclassedAtRunTime({ usage }: Analysis, symbol: ClassSymbol): boolean {
  return usage.isMocked(symbol) && !symbol.modifiers.has('final');
}
