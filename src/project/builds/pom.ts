// Reads a POM with what it inherits: its parents, its properties and the BOMs that it imports.
import { dirname, join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { readOptional } from '../files.js';
import { coordinatesOf, type Expand, select, textAt, type Xml } from './pom-xml.js';
import { type Coordinates, keyOf, type Repositories } from './repositories.js';

export interface Dependency extends Coordinates {
  readonly scope?: string;
  readonly isOptional?: boolean;
  readonly systemPath?: string;
}

export interface Pom extends Coordinates {
  readonly path: string;
  /** Folders, relative to the POM's own. */
  readonly modules: readonly string[];
  readonly dependencies: readonly Dependency[];
  /** By `group:artifact`. */
  readonly managed: ReadonlyMap<string, Dependency>;
  /** The files of its parents, nearest first. */
  readonly parents: readonly string[];
  /** Its XML, and then that of its parents. */
  readonly lineage: readonly Xml[];
  readonly expand: Expand;
}

const MAX_PARENTS = 20;
const MAX_PROPERTY_DEPTH = 10;
const MAX_PROPERTY_LENGTH = 1000;

export class PomReader {
  private readonly parser = new XMLParser({ parseTagValue: false, processEntities: false });
  private readonly documents = new Map<string, Xml>();
  private readonly poms = new Map<string, Pom | undefined>();

  constructor(private readonly repositories: Repositories) {}

  /** Undefined if it is absent or not XML, or while it is being read: BOMs may form a cycle. */
  read(path: string | undefined): Pom | undefined {
    if (path === undefined) return undefined;
    if (!this.poms.has(path)) {
      this.poms.set(path, undefined);
      if (this.document(path)) this.poms.set(path, this.build(path));
    }
    return this.poms.get(path);
  }

  readPublished(coordinates: Coordinates): Pom | undefined {
    return this.read(this.repositories.find(coordinates, 'pom'));
  }

  private document(path: string): Xml {
    if (!this.documents.has(path)) {
      try {
        this.documents.set(path, select(this.parser.parse(readOptional(path) ?? ''), 'project')[0]);
      } catch {
        this.documents.set(path, undefined);
      }
    }
    return this.documents.get(path);
  }

  /** The POM and its parents, nearest first. */
  private lineage(path: string): string[] {
    const lineage: string[] = [];
    let at: string | undefined = path;
    while (at !== undefined && lineage.length < MAX_PARENTS) {
      const xml = this.document(at);
      lineage.push(at);
      const [parent] = select(xml, 'parent');
      if (!parent) break;
      const coordinates = coordinatesOf(parent, (text) => text);
      const route = textAt(parent, 'relativePath') ?? '..';
      const local: string = join(dirname(at), route, route.endsWith('.xml') ? '' : 'pom.xml');
      const isLocal = textAt(this.document(local), 'artifactId') === coordinates.artifact;
      at = isLocal ? local : this.repositories.find(coordinates, 'pom');
    }
    return lineage;
  }

  private build(path: string): Pom {
    const paths = this.lineage(path);
    const lineage = paths.map((each) => this.document(each));
    const [own] = lineage;
    const inherited = (route: string): Xml[] => lineage.flatMap((xml) => select(xml, route));
    const property = (name: string): string | undefined => {
      if (/^(project\.)?basedir$/.test(name)) return dirname(path);
      const field = /^(?:project|pom)\.((?:parent\.)?\w+)$/.exec(name)?.[1]?.replace('.', '/');
      const builtIn = field && (textAt(own, field) ?? textAt(own, `parent/${field}`));
      return builtIn ?? textAt({ all: inherited('properties') }, `all/${name}`);
    };
    const expand = (text: string | undefined): string | undefined => interpolate(text, property);

    const managed = new Map<string, Dependency>();
    const declared = inherited('dependencyManagement/dependencies/dependency').map((xml) =>
      dependencyOf(xml, expand),
    );
    const imported = declared
      .filter(({ scope }) => scope === 'import')
      .flatMap((bom) => [...(this.readPublished(bom)?.managed.values() ?? [])]);
    for (const each of [...declared, ...imported].reverse()) managed.set(keyOf(each), each);

    return {
      path,
      group: expand('${project.groupId}') ?? '',
      artifact: expand('${project.artifactId}') ?? '',
      modules: ['modules/module', 'subprojects/subproject', 'profiles/profile/modules/module']
        .flatMap((route) => select(own, route))
        .filter((name) => typeof name === 'string'),
      dependencies: inherited('dependencies/dependency').map((xml) => {
        const dependency = dependencyOf(xml, expand);
        const { version, scope } = managed.get(keyOf(dependency)) ?? {};
        return {
          ...dependency,
          version: dependency.version ?? version,
          scope: dependency.scope ?? scope,
        };
      }),
      managed,
      parents: paths.slice(1),
      lineage,
      expand,
    };
  }
}

/** Undefined if a property has no value. */
function interpolate(
  text: string | undefined,
  property: (name: string) => string | undefined,
): string | undefined {
  let result = text;
  for (let depth = 0; result?.includes('${'); depth++) {
    if (depth === MAX_PROPERTY_DEPTH || result.length > MAX_PROPERTY_LENGTH) return undefined;
    result = result.replace(/\$\{([^}]+)\}/g, (whole, name: string) => property(name) ?? whole);
  }
  return result;
}

function dependencyOf(xml: Xml, expand: Expand): Dependency {
  const isTestJar = textAt(xml, 'type') === 'test-jar';
  return {
    ...coordinatesOf(xml, expand),
    classifier: isTestJar ? 'tests' : expand(textAt(xml, 'classifier')),
    scope: textAt(xml, 'scope'),
    isOptional: textAt(xml, 'optional') === 'true',
    systemPath: expand(textAt(xml, 'systemPath')),
  };
}
