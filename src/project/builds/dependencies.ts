import type { Dependency, PomReader } from './pom.js';
import { keyOf, type Repositories } from './repositories.js';

export interface DependencyRequest {
  readonly direct: readonly Dependency[];
  /** Versions that the build fixes, by `group:artifact`. */
  readonly managed: ReadonlyMap<string, Dependency>;
  /** The project's own modules, which are read as source. */
  readonly ownKeys: ReadonlySet<string>;
  /** The command that would download what is missing. */
  readonly downloadCommand: string;
}

const INHERITED_SCOPES = new Set([undefined, 'compile', 'runtime']);
const MAX_LISTED = 3;

/** The jars of the dependencies and of theirs. As in Maven, the nearest version wins. */
export function resolveDependencies(
  { direct, managed, ownKeys, downloadCommand }: DependencyRequest,
  repositories: Repositories,
  poms: PomReader,
  warn: (message: string) => void,
): string[] {
  const jars: string[] = [];
  const missing: string[] = [];
  const seen = new Set<string>();
  const queue = [...direct];
  for (const [index, wanted] of queue.entries()) {
    const key = keyOf(wanted);
    const identity = `${key}:${wanted.classifier ?? ''}`;
    if (seen.has(identity) || ownKeys.has(key)) continue;
    seen.add(identity);
    const isDirect = index < direct.length;
    const version = (isDirect && wanted.version) || (managed.get(key)?.version ?? wanted.version);
    const found = repositories.available({ ...wanted, version });
    const jar = wanted.systemPath ?? (found && repositories.findLibrary(found));
    if (jar) jars.push(jar);
    else if (!found && isDirect) missing.push(key);
    if (found && !jar) queue.push(...repositories.redirects(found));
    const further = (found && poms.readPublished(found)?.dependencies) ?? [];
    queue.push(
      ...further.filter(({ scope, isOptional }) => INHERITED_SCOPES.has(scope) && !isOptional),
    );
  }
  if (missing.length > 0) {
    const more = missing.length > MAX_LISTED ? ` and ${missing.length - MAX_LISTED} more` : '';
    const list = missing.slice(0, MAX_LISTED).join(', ') + more;
    warn(`Not in the local caches: ${list}. Run \`${downloadCommand}\` once, or pass --classpath.`);
  }
  return jars;
}
