// A Gradle script is a program, so this reads only the forms that nearly all builds use.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listOptional, readOptional } from '../files.js';
import { findSources } from '../find-sources.js';
import { gradleAllOpen } from './all-open.js';
import { androidJar } from './android.js';
import { resolveDependencies } from './dependencies.js';
import { gradleKotlinSetup } from './kotlin-setup.js';
import { type Dependency, PomReader } from './pom.js';
import { foldersUpToRepository, type Module, type Project } from './project.js';
import { Repositories } from './repositories.js';
import { catalogLibraries } from './version-catalog.js';

interface Script {
  readonly path: string;
  /** Without comments. */
  readonly text: string;
}

const KOTLIN_PLUGIN =
  /kotlin\s*\(\s*"(jvm|android|multiplatform)"|kotlin[.-]?(jvm|android|multiplatform)\b|plugin\s*:\s*['"]kotlin['"]/i;
const ANDROID = /^\s*android\s*\{/m;
const ENCODING = /\bencoding(?:\s*=\s*|\s+|\.set\()['"]([\w-]+)['"]/;

export function gradleProject(folder: string): Project {
  const hasSettings = (each: string): boolean =>
    ['settings.gradle', 'settings.gradle.kts'].some((name) => existsSync(join(each, name)));
  const root = foldersUpToRepository(folder).find(hasSettings) ?? folder;
  const scripts = findSources([root], ['.gradle', '.gradle.kts']).map(({ path }) =>
    readScript(path),
  );
  const builds = scripts.filter(({ path }) => /[/\\]build\.gradle(\.kts)?$/.test(path));
  const shared = scripts.filter((each) => dirname(each.path) === root || !builds.includes(each));
  const catalog = readOptional(join(root, 'gradle', 'libs.versions.toml')) ?? '';
  const everything = scripts.map(({ text }) => text).join('\n');
  return {
    tool: 'Gradle',
    root,
    modules: builds.map((build) => moduleOf(build, shared, catalog)),
    platform: ANDROID.test(everything) ? androidJar(root, `${everything}\n${catalog}`) : [],
    findDependencies(warn) {
      const properties = readOptional(join(root, 'gradle.properties')) ?? '';
      const repositories = new Repositories(root);
      const request = {
        direct: [
          ...declaredDependencies(everything, properties),
          ...catalogLibraries(catalog, everything),
        ],
        managed: new Map(),
        ownKeys: new Set<string>(),
        downloadCommand: 'gradle build',
      };
      const cached = resolveDependencies(request, repositories, new PomReader(repositories), warn);
      return [...builds.flatMap(localLibraries), ...cached];
    },
  };
}

function readScript(path: string): Script {
  const stringOrComment = /("[^"\n]*"|'[^'\n]*')|\/\/.*|\/\*[^]*?\*\//g;
  return { path, text: (readOptional(path) ?? '').replace(stringOrComment, '$1') };
}

function moduleOf(build: Script, shared: readonly Script[], catalog: string): Module {
  const texts = [build, ...shared].map(({ text }) => text);
  const applies = (line: string): boolean =>
    KOTLIN_PLUGIN.test(line) && !/apply\W+false/.test(line);
  const hasKotlin = texts.some((text) => text.split('\n').some(applies));
  const flavour = { isKotlinDsl: build.path.endsWith('.kts'), isAndroid: ANDROID.test(build.text) };
  return {
    folder: dirname(build.path),
    buildFile: build.path,
    encoding: ENCODING.exec(texts.join('\n'))?.[1],
    kotlinSetup: hasKotlin ? undefined : gradleKotlinSetup({ ...flavour, text: build.text }),
    allOpen: gradleAllOpen(inheritedText(build, shared), catalog),
  };
}

/** A plugin of the root project reaches the others only from `subprojects` or `allprojects`. */
function inheritedText(build: Script, shared: readonly Script[]): string {
  const blocks = shared.map(({ text }) => text.match(/^(?:sub|all)projects\s*\{[^]*?^\}/gm) ?? []);
  return [build.text, ...blocks.flat()].join('\n');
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
