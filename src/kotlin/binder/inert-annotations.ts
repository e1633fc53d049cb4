// Which annotations make no tool look at the shape of what they mark. Any other may.
import type * as K from '../ast.js';

/** The `exposure` of the config: names of annotations or classes, or prefixes of packages. */
export interface ExposureSettings {
  readonly inert?: readonly string[];
  readonly exposing?: readonly string[];
}

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** They speak to the compiler, to a checker or to the reader. */
const INERT = words(`
  Suppress SuppressLint SuppressWarnings Deprecated OptIn Throws Volatile Synchronized Override
  SafeVarargs SinceKotlin PublishedApi Nullable NonNull NotNull VisibleForTesting RestrictTo
  RequiresApi TargetApi RequiresPermission UnstableApi CallSuper CheckResult MainThread UiThread
  WorkerThread AnyThread GuardedBy ThreadSafe ColorInt Px IntRange FloatRange Language`);
const INERT_FORM = /^(Jvm(?!Record)\w+|Experimental\w+|[A-Z]\w*Res)$/;

/** Their frameworks make an instance, and then touch only the members that are annotated too. */
const MANAGES_INSTANCE = words(`
  Singleton Reusable AndroidEntryPoint HiltAndroidApp HiltViewModel HiltAndroidTest Component Service
  Repository Controller RestController RunWith ExtendWith Config LooperMode SmallTest MediumTest
  LargeTest SpringBootTest TestInstance Ignore Disabled`);

/** The longest entry that is the name, or a package or class around it, decides. */
export function configuredExposure(
  qualifiedName: string,
  { inert, exposing }: ExposureSettings = {},
): 'inert' | 'exposing' | undefined {
  const longest = (entries: readonly string[] = []): number =>
    Math.max(
      0,
      ...entries
        .map((entry) => entry.replace(/\.\*$/, ''))
        .filter((entry) => qualifiedName === entry || qualifiedName.startsWith(`${entry}.`))
        .map(({ length }) => length),
    );
  const [relaxing, binding] = [longest(inert), longest(exposing)];
  if (relaxing + binding === 0) return undefined;
  return relaxing > binding ? 'inert' : 'exposing';
}

/** By the file's imports, for a class that may be on no path. */
export function qualifiedNameOf(type: K.NamedType, file: K.File | undefined): string {
  const [first = ''] = type.name.split('.');
  const imported = file?.imports.find(
    ({ path, alias }) => (alias ?? path.split('.').at(-1)) === first,
  );
  return (
    type.symbol?.qualifiedName ??
    (imported ? imported.path + type.name.slice(first.length) : type.name)
  );
}

/** The annotations that may tell a framework or a compiler plugin of the declaration. */
export function exposingAnnotations(
  node: K.Node & { readonly annotations: readonly K.Annotation[] },
  file: K.File | undefined,
  settings?: ExposureSettings,
): K.Annotation[] {
  return node.annotations.filter(({ typeRef }) => {
    const qualifiedName = qualifiedNameOf(typeRef, file);
    const configured = configuredExposure(qualifiedName, settings);
    if (configured) return configured === 'exposing';
    const name = qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
    if (node.kind === 'Class' && MANAGES_INSTANCE.has(name)) return false;
    return !INERT.has(name) && !INERT_FORM.test(name);
  });
}
