// Annotation processors in an Android module: KSP for those that have it, and kapt for the rest.
import { agpVersionOf, hasBuiltInKotlin } from '../android/plugin.js';
import { isKotlinDsl, type GradleBuild, type Script } from '../gradle-scripts.js';
import { needsKapt } from '../javac-settings.js';
import { catalogLibraries } from '../version-catalog.js';
import { block } from './gradle-plugins.js';
import type { Needs } from './needs.js';

/** From 2.3 on, its version does not depend on Kotlin's. */
const KSP = { id: 'com.google.devtools.ksp', version: '2.3.14' };
const RUNS_ON_KSP = /\b(room|dagger|hilt(-android)?)-compiler\b|moshi-kotlin-codegen/;

export interface ProcessorSetup {
  /** Kotlin's own kapt plugin is to be applied. */
  readonly needsKaptPlugin: boolean;
  /** The requests for other plugins. */
  readonly plugins: readonly string[];
  readonly blocks: readonly string[];
}

export function androidProcessorSetup(
  build: GradleBuild,
  script: Script,
  { kapt }: Needs,
): ProcessorSetup {
  const declared = [...script.text.matchAll(/^[ \t]*annotationProcessor([ \t(].*)/gm)]
    .map(([, dependency = '']) => dependency)
    .filter((dependency) => kapt !== undefined && needsKapt(dependency));
  const runsOnKsp = (dependency: string): boolean =>
    [
      dependency,
      ...catalogLibraries(build.catalog, dependency).map(({ artifact }) => artifact),
    ].some((each) => RUNS_ON_KSP.test(each));
  const usesKsp = declared.some(runsOnKsp);
  const usesKapt = !declared.every(runsOnKsp);
  const request = (id: string, version: string | undefined): string[] => {
    if (script.text.includes(id)) return [];
    const [plugin, suffix] = isKotlinDsl(script)
      ? [`id("${id}")`, `"${version}"`]
      : [`id '${id}'`, `'${version}'`];
    return [version ? `${plugin} version ${suffix}` : plugin];
  };
  const options = (kapt?.options ?? []).map((option) => {
    const [key, ...value] = option.split('=');
    return `arg(${JSON.stringify(key)}, ${JSON.stringify(value.join('='))})`;
  });
  return {
    needsKaptPlugin: usesKapt && !hasBuiltInKotlin(build),
    plugins: [
      ...(usesKsp ? request(KSP.id, KSP.version) : []),
      ...(usesKapt && hasBuiltInKotlin(build)
        ? request('com.android.legacy-kapt', agpVersionOf(build))
        : []),
    ],
    blocks: [
      ...block(
        'dependencies',
        declared.map(
          (each) => `${runsOnKsp(each) ? 'ksp' : 'kapt'}${each} // in place of annotationProcessor`,
        ),
      ),
      ...block('ksp', usesKsp ? options : []),
      ...block(
        'kapt',
        usesKapt ? ['correctErrorTypes = true', ...block('arguments', options)] : [],
      ),
    ],
  };
}
