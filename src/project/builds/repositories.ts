// The local caches of Maven and Gradle.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { listOptional, readOptional } from '../files.js';

export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version?: string;
  readonly classifier?: string;
}

export const keyOf = ({ group, artifact }: Coordinates): string => `${group}:${artifact}`;

export class Repositories {
  private readonly maven: string;
  private readonly gradle: string;

  constructor(projectRoot: string) {
    this.maven = mavenRepository(projectRoot);
    const gradleHome = process.env.GRADLE_USER_HOME ?? join(homedir(), '.gradle');
    this.gradle = join(gradleHome, 'caches', 'modules-2', 'files-2.1');
  }

  /** The file of exactly this version. */
  find(coordinates: Coordinates, extension: string): string | undefined {
    const { artifact, version = '', classifier } = coordinates;
    const suffix = classifier && extension !== 'pom' ? `-${classifier}` : '';
    const name = `${artifact}-${version}${suffix}.${extension}`;
    const [maven, gradle] = this.foldersOf(coordinates);
    // Gradle keeps each file under its checksum, and under the name its publisher chose.
    const stored = listOptional(join(gradle, version)).flatMap((hash) =>
      listOptional(join(gradle, version, hash)).map((file) => join(gradle, version, hash, file)),
    );
    const isRenamed = (path: string): boolean => extension === 'aar' && path.endsWith('.aar');
    const exact = join(maven, version, name);
    return existsSync(exact)
      ? exact
      : stored.find((path) => path.endsWith(name) || isRenamed(path));
  }

  findLibrary(coordinates: Coordinates): string | undefined {
    return this.find(coordinates, 'jar') ?? this.find(coordinates, 'aar');
  }

  /** A library for several platforms has no classes itself. Its `.module` file says which artifacts do. */
  redirects(coordinates: Coordinates): Coordinates[] {
    const path = this.find(coordinates, 'module');
    const places = readOptional(path ?? '')?.match(/"available-at"\s*:\s*\{[^}]*\}/g) ?? [];
    return places.flatMap((place) => {
      const [group, artifact, version] = ['group', 'module', 'version'].map(
        (key) => new RegExp(`"${key}"\\s*:\\s*"([^"]+)"`).exec(place)?.[1],
      );
      return group && artifact && /-(jvm|android)/.test(artifact)
        ? [{ group, artifact, version }]
        : [];
    });
  }

  /** The version asked for if its classes are here, or else the newest whose classes are. */
  available(coordinates: Coordinates): Coordinates | undefined {
    const isRedirected = this.redirects(coordinates).some((each) => this.findLibrary(each));
    if (coordinates.version && (isRedirected || this.findLibrary(coordinates))) return coordinates;
    const versions = this.foldersOf(coordinates)
      .flatMap(listOptional)
      .sort(compareVersions)
      .reverse();
    const candidates = versions.map((version) => ({ ...coordinates, version }));
    const hasPom = (each: Coordinates): boolean =>
      (this.find(each, 'pom') ?? this.find(each, 'module')) !== undefined;
    return (
      candidates.find((each) => this.findLibrary(each)) ?? [coordinates, ...candidates].find(hasPom)
    );
  }

  private foldersOf({ group, artifact }: Coordinates): [maven: string, gradle: string] {
    return [join(this.maven, ...group.split('.'), artifact), join(this.gradle, group, artifact)];
  }
}

function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

function mavenRepository(projectRoot: string): string {
  const { MAVEN_ARGS, MAVEN_OPTS } = process.env;
  const flags = [MAVEN_ARGS, readOptional(join(projectRoot, '.mvn', 'maven.config')), MAVEN_OPTS];
  const flag = /-Dmaven\.repo\.local=(\S+)/.exec(flags.join(' '))?.[1];
  if (flag) return resolve(projectRoot, flag);
  const settings = readOptional(join(homedir(), '.m2', 'settings.xml'))?.replace(
    /<!--[^]*?-->/g,
    '',
  );
  const configured = /<localRepository>([^<]+)</.exec(settings ?? '')?.[1]?.trim();
  const expanded = configured
    ?.replaceAll('${user.home}', homedir())
    .replace(/\$\{env\.(\w+)\}/g, (whole, name: string) => process.env[name] ?? whole);
  return expanded ?? join(homedir(), '.m2', 'repository');
}
