import { dirname, join, resolve } from 'node:path';
import { listOptional } from '../files.js';
import { gradleAllOpen } from './all-open.js';
import { androidJar } from './android/sdk.js';
import { resolveDependencies } from './dependencies.js';
import { GradleBuild, type Script } from './gradle-scripts.js';
import {
  type JavacSettings,
  javaVersionOf,
  needsKapt,
  processorOptionsIn,
} from './javac-settings.js';
import { isOlder } from './kotlin-version.js';
import { type Dependency, PomReader } from './pom.js';
import type { Module, Project } from './project.js';
import { keyOf, Repositories } from './repositories.js';
import { gradleSetup } from './setup/gradle-setup.js';
import { catalogLibraries } from './version-catalog.js';
import { hasBuiltInKotlin } from './android/plugin.js';

const ANDROID = /^\s*android\s*\{/m;
const ENCODING = /\bencoding(?:\s*=\s*|\s+|\.set\()['"]([\w-]+)['"]/;
const COMPILING_PLUGINS = ['jvm', 'android', 'multiplatform'];

export function gradleProject(folder: string, toolVersion?: string): Project {
  const build = new GradleBuild(folder, toolVersion);
  const { root, scripts, builds, catalog, gradleVersion } = build;
  const everything = scripts.map(({ text }) => text).join('\n');
  const kotlinVersion = kotlinVersionOf(build, everything);
  return {
    tool: 'Gradle',
    root,
    modules: builds.map((script) => moduleOf(build, script, kotlinVersion)),
    platform: ANDROID.test(everything) ? androidJar(root, `${everything}\n${catalog}`) : [],
    findDependencies(warn) {
      const repositories = new Repositories(root);
      const request = {
        direct: [
          ...declaredDependencies(everything, build.properties),
          ...catalogLibraries(catalog, everything),
        ],
        managed: new Map(),
        ownKeys: new Set<string>(),
        downloadCommand: 'gradle build',
      };
      const cached = resolveDependencies(request, repositories, new PomReader(repositories), warn);
      return [...builds.flatMap(localLibraries), ...cached];
    },
    newestKotlin: gradleVersion && isOlder(gradleVersion, '7.6.3') ? '2.0.21' : undefined,
    withToolVersion: (version) => gradleProject(folder, version),
    setUpKotlin: (needs, version, read) => gradleSetup(build, needs, version, read),
  };
}

const KINDS = `(?:${COMPILING_PLUGINS.join('|')})`;
const PLUGIN_VERSIONS = [
  new RegExp(
    String.raw`(?:kotlin\s*\(\s*"|org\.jetbrains\.kotlin\.)${KINDS}['"][\s).]*version[\s(]*['"]?([^\s'")]+)`,
  ),
  /kotlin-gradle-plugin:([^\s'"]+)/,
  /kotlin\("gradle-plugin",\s*(?:version\s*=\s*)?"?([^\s")]+)/,
];

function kotlinVersionOf(build: GradleBuild, everything: string): string | undefined {
  const written = PLUGIN_VERSIONS.map((pattern) => pattern.exec(everything)?.[1]).find(Boolean);
  if (written && /^\d/.test(written)) return written;
  const variable = /(\w+)\W*$/.exec(written ?? '')?.[1];
  const plugin = build.catalogPlugins.find(({ id }) =>
    COMPILING_PLUGINS.some((kind) => id === `org.jetbrains.kotlin.${kind}`),
  );
  const library = catalogLibraries(build.catalog, everything).find(
    ({ artifact }) => artifact === 'kotlin-gradle-plugin',
  );
  const isUsed = COMPILING_PLUGINS.some((id) => build.mentions(everything, id));
  const named = variable ?? (isUsed ? 'kotlin_?[vV]ersion' : undefined);
  return plugin?.version ?? library?.version ?? (named && build.versionNamed(named));
}

function moduleOf(build: GradleBuild, script: Script, kotlinVersion: string | undefined): Module {
  const text = build.textFor(script);
  const folder = dirname(script.path);
  return {
    folder,
    buildFile: script.path,
    encoding: ENCODING.exec(`${text}\n${build.rootScript?.text ?? ''}`)?.[1],
    sourceRoots: sourceRootsOf(folder, text),
    isAndroid: ANDROID.test(text),
    compilesKotlin:
      COMPILING_PLUGINS.some((id) => build.applies(script, id)) ||
      (ANDROID.test(text) && hasBuiltInKotlin(build)),
    kotlinVersion,
    allOpen: gradleAllOpen(text, build.catalog),
    readJavacSettings: () => javacSettingsOf(build, text),
  };
}

/** Each folder of `src` is a source set, and a script may name more. */
function sourceRootsOf(folder: string, text: string): Module['sourceRoots'] {
  const named = [...text.matchAll(/(?<!resources\W{1,20})\bsrcDirs?\b(.*)/g)]
    .flatMap(([, rest = '']) => [...rest.matchAll(/['"]([^'"$]+)['"]/g)])
    .map(([, path = '']) => path);
  const usual = listOptional(join(folder, 'src')).flatMap((set) => [
    `src/${set}/java`,
    `src/${set}/kotlin`,
  ]);
  const roots = (ofTests: boolean): string[] =>
    [...usual, ...named]
      .filter((path) => /test/i.test(path) === ofTests)
      .map((path) => resolve(folder, path));
  return { main: roots(false), test: roots(true) };
}

const TARGETS = ['release', 'targetCompatibility', 'sourceCompatibility'].map(
  (name) =>
    new RegExp(
      String.raw`\b${name}(?:\.set)?[\s=('"]+(?:JavaVersion\.(?:VERSION_|toVersion\W+))?(\d[\d._]*)`,
    ),
);

function javacSettingsOf(build: GradleBuild, text: string): JavacSettings {
  const processors = text.match(/^\s*annotationProcessor\b.*/gm) ?? [];
  const args = [...text.matchAll(/['"](-[^'"\n]+)['"]/g)].map(([, arg = '']) => arg);
  return {
    target: javaVersionOf(TARGETS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean)),
    keepsParameterNames: args.includes('-parameters'),
    libraries: [text, ...catalogLibraries(build.catalog, text).map(keyOf)],
    processing: {
      paths: [],
      hasUnlisted: processors.some(needsKapt),
      options: processorOptionsIn(args),
    },
  };
}

const CONFIGURATION = String.raw`\b(?:\w*(?:[iI]mplementation|[aA]pi|[cC]ompileOnly)|(?:test)?[cC]ompile)\b[ \t(]*`;
const SHORT_FORM = new RegExp(`${CONFIGURATION}['"]([\\w.-]+):([\\w.-]+)(?::([^'":@]+))?`, 'g');
const MAP_FORM = new RegExp(
  CONFIGURATION +
    ['group', 'name', 'version'].map((key) => `${key}\\s*[:=]\\s*['"]([^'"]+)['"]`).join(',\\s*'),
  'g',
);

/** A version that cannot be worked out is left open, and the newest in the cache is taken. */
function declaredDependencies(scripts: string, properties: string): Dependency[] {
  const assignments = `${scripts}\n${properties}`.matchAll(/(\w+)[ \t]*=[ \t]*['"]?(\d[\w.-]*)/g);
  const variables = new Map([...assignments].map(([, name, value]) => [name, value]));
  return [...scripts.matchAll(SHORT_FORM), ...scripts.matchAll(MAP_FORM)].map(
    ([, group = '', artifact = '', version]) => {
      const variable = /^\$\{?(?:\w+\.)*(\w+)\}?$/.exec(version ?? '')?.[1];
      return { group, artifact, version: variable ? variables.get(variable) : version };
    },
  );
}

function localLibraries({ path }: Script): string[] {
  const folder = join(dirname(path), 'libs');
  const names = listOptional(folder).filter((name) => /\.[ja]ar$/.test(name));
  return names.map((name) => join(folder, name));
}
