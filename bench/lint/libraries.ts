// Real Kotlin, from the `sources` artifacts of pinned releases, unpacked in .corpus/kotlin/.
import { join } from 'node:path';
import { ZipArchive } from '../../src/java/classfile/zip.js';
import { fetchArtifact } from '../corpus/maven.js';
import { REPOSITORY, writeFile } from '../jvm/files.js';
import { cachedFolder } from '../jvm/helpers.js';

export interface KotlinLibrary {
  readonly name: string;
  /** `group:artifact:version`, or the name of a sources jar in the `kotlin-compiler` package. */
  readonly source: string;
  /** The artifacts that it compiles against. Absent when kotlinc alone cannot build it. */
  readonly dependencies?: readonly string[];
  /** What its own build passes, and what an older release needs from today's compiler. */
  readonly kotlincFlags?: readonly string[];
}

const KOTLIN_2_0 = ['-language-version', '2.0', '-api-version', '2.0'];
const DETEKT = 'io.gitlab.arturbosch.detekt';

export const LIBRARIES: readonly KotlinLibrary[] = [
  { name: 'stdlib', source: 'kotlin-stdlib-sources.jar' },
  { name: 'reflect', source: 'kotlin-reflect-sources.jar' },
  { name: 'metadata', source: 'kotlin-metadata-jvm-sources.jar' },
  {
    name: 'okhttp',
    source: 'com.squareup.okhttp3:okhttp:4.12.0',
    dependencies: [
      'com.squareup.okio:okio-jvm:3.6.0',
      'org.conscrypt:conscrypt-openjdk-uber:2.5.2',
      'org.bouncycastle:bctls-jdk15on:1.70',
      'org.bouncycastle:bcprov-jdk15on:1.70',
      'org.openjsse:openjsse:1.1.10',
      'org.robolectric:android-all:11-robolectric-6757853',
      'org.codehaus.mojo:animal-sniffer-annotations:1.23',
      'com.google.code.findbugs:jsr305:3.0.2',
    ],
    kotlincFlags: KOTLIN_2_0,
  },
  {
    name: 'kotlinpoet',
    source: 'com.squareup:kotlinpoet-jvm:2.2.0',
    dependencies: [],
    kotlincFlags: [
      ...KOTLIN_2_0,
      '-jvm-default=no-compatibility',
      '-opt-in=com.squareup.kotlinpoet.DelicateKotlinPoetApi',
    ],
  },
  { name: 'okio', source: 'com.squareup.okio:okio-jvm:3.16.0' },
  { name: 'coroutines', source: 'org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2' },
  { name: 'serialization', source: 'org.jetbrains.kotlinx:kotlinx-serialization-json-jvm:1.9.0' },
  { name: 'arrow', source: 'io.arrow-kt:arrow-core-jvm:2.1.2' },
  { name: 'ktor-server', source: 'io.ktor:ktor-server-core-jvm:3.4.0' },
  { name: 'ktor-client', source: 'io.ktor:ktor-client-core-jvm:3.4.0' },
  { name: 'ktor-http', source: 'io.ktor:ktor-http-jvm:3.4.0' },
  { name: 'ktlint', source: 'com.pinterest.ktlint:ktlint-ruleset-standard:1.8.0' },
  { name: 'detekt-core', source: `${DETEKT}:detekt-core:1.23.8` },
  {
    name: 'detekt-style',
    source: `${DETEKT}:detekt-rules-style:1.23.8`,
    dependencies: [
      `${DETEKT}:detekt-api:1.23.8`,
      `${DETEKT}:detekt-metrics:1.23.8`,
      `${DETEKT}:detekt-tooling:1.23.8`,
      `${DETEKT}:detekt-psi-utils:1.23.8`,
      'org.jetbrains.kotlin:kotlin-compiler-embeddable:2.0.21',
    ],
    kotlincFlags: KOTLIN_2_0,
  },
  { name: 'kotest', source: 'io.kotest:kotest-assertions-core-jvm:5.9.1' },
  {
    name: 'exposed',
    source: 'org.jetbrains.exposed:exposed-core:0.61.0',
    dependencies: [
      'org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2',
      'org.slf4j:slf4j-api:2.0.17',
    ],
    kotlincFlags: KOTLIN_2_0,
  },
  {
    name: 'wire',
    source: 'com.squareup.wire:wire-schema-jvm:5.3.1',
  },
  { name: 'gradle-plugin', source: 'org.jetbrains.kotlin:kotlin-gradle-plugin:2.1.21' },
];

const MAX_SOURCE_SIZE = 64 * 1024 * 1024;

/** The folder of its sources. */
export function sourcesOf({ name, source }: KotlinLibrary): Promise<string> {
  return cachedFolder(join(REPOSITORY, '.corpus', 'kotlin', name), async (draft) => {
    const jar = source.includes(':')
      ? await fetchArtifact(`${source}:jar:sources`)
      : join(REPOSITORY, 'node_modules/kotlin-compiler/lib', source);
    const archive = ZipArchive.open(jar);
    for (const path of archive.names()) {
      const isSource = /\.(kts?|java)$/.test(path) && !path.split('/').includes('..');
      const content = isSource && archive.read(path, MAX_SOURCE_SIZE);
      if (content) writeFile(join(draft, path), content);
    }
  });
}

/** The libraries that were named, or else all that pass the test. */
export function selectLibraries(
  names: readonly string[],
  isDefault: (library: KotlinLibrary) => boolean = () => true,
): KotlinLibrary[] {
  if (names.length === 0) return LIBRARIES.filter(isDefault);
  return names.map((name) => {
    const library = LIBRARIES.find((candidate) => candidate.name === name);
    if (!library) throw new Error(`No library is named ${name}.`);
    return library;
  });
}
