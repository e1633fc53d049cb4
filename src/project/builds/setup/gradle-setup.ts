// Sets up Kotlin in Gradle scripts of both languages. A script is a program, so this only adds
// plugins and blocks, and gives up where it cannot tell that an addition will take effect.
import { blockIn, type GradleBuild, isKotlinDsl, type Script } from '../gradle-scripts.js';
import { needsKapt } from '../javac-settings.js';
import { isOlder } from '../kotlin-version.js';
import { block, PluginRequests, withPlugins } from './gradle-plugins.js';
import { type BuildEdit, type Needs, type ReadText, uses } from './needs.js';
import { androidProcessorSetup, type ProcessorSetup } from './android-processors.js';

const OLDEST_GRADLE = '6.8.3';

export function gradleSetup(
  build: GradleBuild,
  allNeeds: readonly Needs[],
  version: string,
  read: ReadText,
): BuildEdit[] {
  const requests = new PluginRequests(build, version);
  const edits = new Map<string, BuildEdit>();
  const root = build.rootScript;
  const rootPlugins = new Set<string>();
  for (const needs of allNeeds) {
    const script = build.builds.find(({ path }) => path === needs.module.buildFile);
    if (!script) continue;
    const android = needs.module.isAndroid
      ? androidProcessorSetup(build, script, needs)
      : undefined;
    const ids = pluginsFor(needs, android?.needsKaptPlugin ?? needs.kapt !== undefined).filter(
      (id) => !build.applies(script, id),
    );
    // Gradle wants one copy of a plugin for all modules, so the root declares its version.
    const isShared = root !== undefined && script !== root && !build.isKotlinOnClasspath;
    if (isShared) ids.forEach((id) => rootPlugins.add(id));
    const lines = ids.map((id) => requests.line(script, id, !isShared));
    edits.set(
      script.path,
      android
        ? androidEdit(build, script, lines, android, needs)
        : moduleEdit(build, script, read(script.path), lines, needs),
    );
  }
  if (root) {
    const edit = edits.get(root.path);
    const text = edit?.text ?? read(root.path);
    const { start = 0, end = 0 } = blockIn(text, 'plugins') ?? {};
    const lines = [...rootPlugins]
      .filter((id) => !build.mentions(text.slice(start, end), id))
      .map((id) => `${requests.line(root, id, true)} apply false`);
    if (lines.length > 0 && !edit?.obstacle) {
      const snippet = [...block('plugins', lines), edit?.snippet ?? []].flat().join('\n');
      edits.set(root.path, { path: root.path, text: withPlugins(text, lines), snippet });
    }
  }
  return [...edits.values(), ...requests.catalogEdits(read)].filter(
    ({ snippet }) => snippet !== '',
  );
}

function pluginsFor({ module, compilerPlugins }: Needs, kapt: boolean): string[] {
  const main = module.compilesKotlin ? [] : [module.isAndroid ? 'android' : 'jvm'];
  return [...main, ...(kapt ? ['kapt'] : []), ...compilerPlugins.map((name) => `plugin.${name}`)];
}

/** Only a snippet, since no Android build has ever checked an edit. */
function androidEdit(
  build: GradleBuild,
  script: Script,
  pluginLines: readonly string[],
  processors: ProcessorSetup,
  needs: Needs,
): BuildEdit {
  // With no `compileOptions` AGP compiles for Java 8, and Kotlin would follow the JDK.
  const target = needs.jvmTarget ?? '1.8';
  const snippet = [
    ...block('plugins', [...pluginLines, ...processors.plugins]),
    ...compilerOptions(build.textFor(script), needs, target),
    ...processors.blocks,
  ].join('\n');
  return { path: script.path, snippet, obstacle: 'ktify does not edit Android builds' };
}

function moduleEdit(
  build: GradleBuild,
  script: Script,
  before: string,
  pluginLines: readonly string[],
  needs: Needs,
): BuildEdit {
  const startsKapt = needs.kapt !== undefined && !build.applies(script, 'kapt');
  const { text: renamed, moved } = startsKapt
    ? withKapt(before, needs)
    : { text: before, moved: [] };
  const hasReflect = /kotlin[-.]reflect|kotlin\("reflect"\)/.test(build.textFor(script));
  const blocks = [
    compilerOptions(build.textFor(script), needs),
    startsKapt ? kaptSettings(needs, moved) : [],
    needs.usesReflect && !hasReflect
      ? block('dependencies', ['implementation("org.jetbrains.kotlin:kotlin-reflect")'])
      : [],
    modulePatch(script, needs),
  ].filter((lines) => lines.length > 0);
  const snippet = [
    ...block('plugins', pluginLines),
    ...block(
      'dependencies',
      moved.map((line) => `${line} // in place of annotationProcessor`),
    ),
    ...blocks.flat(),
  ].join('\n');
  const obstacle = obstacleTo(build, script, needs);
  if (obstacle) return { path: script.path, snippet, obstacle };

  const unit = /^([ \t]+)\S/m.exec(script.text)?.[1] ?? '    ';
  const tail = blocks
    .map((lines) => `\n${lines.join('\n')}\n`)
    .join('')
    .replace(/^( {4})+/gm, (spaces) => unit.repeat(spaces.length / 4));
  const text = withPlugins(renamed, pluginLines);
  return { path: script.path, snippet, text: tail ? `${text.trimEnd()}\n${tail}` : text };
}

function obstacleTo(build: GradleBuild, script: Script, { module }: Needs): string | undefined {
  if (module.compilesKotlin) return undefined;
  if (build.gradleVersion && isOlder(build.gradleVersion, OLDEST_GRADLE)) {
    return `Kotlin 2 needs Gradle ${OLDEST_GRADLE} or later, and this is ${build.gradleVersion}`;
  }
  const loadsItself = /\bclasspath\b.*kotlin.gradle.plugin/.test(script.text);
  return loadsItself
    ? 'it loads the Kotlin plugin itself, so only `apply plugin` finds that'
    : undefined;
}

/** Without a target of its own javac follows the JDK or the toolchain, and so does Kotlin. */
function explicitTarget(text: string, { jvmTarget }: Needs): string | undefined {
  return /\b(source|target)Compatibility\b|\brelease\b\s*(=|\.set)/.test(text)
    ? jvmTarget
    : undefined;
}

function compilerOptions(
  text: string,
  needs: Needs,
  jvmTarget = explicitTarget(text, needs),
): string[] {
  const target = !needs.module.compilesKotlin && jvmTarget?.replace('.', '_');
  const lacksNames = needs.javaParameters && !/javaParameters|-java-parameters/.test(text);
  const lines = [
    ...(target ? [`jvmTarget.set(org.jetbrains.kotlin.gradle.dsl.JvmTarget.JVM_${target})`] : []),
    ...(lacksNames ? ['javaParameters.set(true)'] : []),
    ...needs.compilerArgs
      .filter((arg) => !text.includes(arg.replace(/=.*/, '')))
      .map((arg) => `freeCompilerArgs.add("${arg}")`),
  ];
  return block('kotlin', block('compilerOptions', lines));
}

const CONFIGURATIONS = {
  main: { javac: 'annotationProcessor', kapt: 'kapt' },
  test: { javac: 'testAnnotationProcessor', kapt: 'kaptTest' },
} as const;

/** Hands the script's processors to kapt. */
function withKapt(script: string, { sourceSets }: Needs): { text: string; moved: string[] } {
  const moved: string[] = [];
  let text = script;
  for (const { javac, kapt } of [...sourceSets].map((set) => CONFIGURATIONS[set])) {
    text = text.replace(
      new RegExp(`(?<=^[ \\t]*)${javac}([ \\t(].*)`, 'gm'),
      (line, rest: string) => {
        if (!needsKapt(rest)) return line;
        moved.push(kapt + rest);
        return kapt + rest;
      },
    );
  }
  return { text, moved };
}

function kaptSettings({ kapt, javac, sourceSets }: Needs, moved: readonly string[]): string[] {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
  const options = (kapt?.options ?? []).map((option) => {
    const [key = '', ...value] = option.split('=');
    return `arg(${quoted(key)}, ${quoted(value.join('='))})`;
  });
  // For processors that a plugin or another script declares.
  const inherited = [...sourceSets]
    .map((set) => CONFIGURATIONS[set])
    .map(
      (names) =>
        `configurations.getByName("${names.kapt}").extendsFrom(configurations.getByName("${names.javac}"))`,
    );
  return [
    ...block('kapt', [
      'correctErrorTypes = true',
      ...(uses(javac, /lombok/) ? ['keepJavacAnnotationProcessors = true'] : []),
      ...block('arguments', options),
    ]),
    ...(moved.length > 0 ? [] : inherited),
  ];
}

/** Gradle keeps Kotlin's classes in a folder of their own, which javac must take for part of the module. */
function modulePatch(script: Script, { descriptor }: Needs): string[] {
  if (!descriptor || script.text.includes('--patch-module')) return [];
  const folder = 'layout.buildDirectory.dir("classes/kotlin/main").get().asFile';
  const task = `tasks.named${isKotlinDsl(script) ? '<JavaCompile>' : ''}("compileJava")`;
  return block(task, [
    'options.compilerArgs.add("--patch-module")',
    `options.compilerArgs.add("${descriptor.name}=" + ${folder})`,
  ]);
}
