import { createRequire } from 'node:module';
import type * as Toml from 'smol-toml';
import type { Dependency } from './pom.js';

type Table = Readonly<Record<string, unknown>>;

/** The libraries of a `libs.versions.toml` that the scripts use. */
export function catalogLibraries(catalog: string, scripts: string): Dependency[] {
  const { versions, libraries } = parse(catalog);
  const used = new Set([...scripts.matchAll(/\blibs\.([\w.]+)/g)].map(([, name]) => name));
  const usesBundles = scripts.includes('libs.bundles.');
  return Object.entries(asTable(libraries)).flatMap(([alias, entry]) => {
    if (!usesBundles && !used.has(alias.replace(/[-_]/g, '.'))) return [];
    const fields = asTable(entry);
    const notation = asText(entry) ?? asText(fields['module']);
    const [group = asText(fields['group']), artifact = asText(fields['name']), inline] =
      notation?.split(':') ?? [];
    const version = inline ?? declaredVersion(fields, versions);
    return group && artifact ? [{ group, artifact, version }] : [];
  });
}

export interface CatalogPlugin {
  readonly alias: string;
  readonly id: string;
  readonly version?: string;
}

export function catalogPlugins(catalog: string): CatalogPlugin[] {
  const { versions, plugins } = parse(catalog);
  return Object.entries(asTable(plugins)).map(([alias, entry]) => {
    const fields = asTable(entry);
    const [id = asText(fields['id']) ?? '', inline] = asText(entry)?.split(':') ?? [];
    return { alias, id, version: inline ?? declaredVersion(fields, versions) };
  });
}

function declaredVersion(fields: Table, versions: unknown): string | undefined {
  const reference = asText(asTable(fields['version'])['ref']);
  return versionOf(reference ? asTable(versions)[reference] : fields['version']);
}

/** A catalog that is no TOML names no library; Gradle itself reports the fault. */
function parse(catalog: string): Table {
  if (catalog === '') return {};
  const toml = createRequire(import.meta.url)('smol-toml') as typeof Toml;
  try {
    return toml.parse(catalog);
  } catch (error) {
    if (error instanceof toml.TomlError) return {};
    throw error;
  }
}

function versionOf(declared: unknown): string | undefined {
  const { prefer, strictly, require } = asTable(declared);
  return asText(declared) ?? asText(prefer ?? strictly ?? require);
}

const asTable = (value: unknown): Table => (typeof value === 'object' ? (value as Table) : {});
const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;
