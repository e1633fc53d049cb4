// What the version of the Android Gradle plugin (AGP) means for Kotlin.
import type { GradleBuild } from '../gradle-scripts.js';
import { isOlder } from '../kotlin-version.js';

const VERSIONS = [
  /com\.android\.(?:application|library)['"][\s).]*version[\s(]*['"]?([^\s'")]+)/,
  /com\.android\.tools\.build:gradle:([^\s'"]+)/,
];

export function agpVersionOf(build: GradleBuild): string | undefined {
  const everything = build.scripts.map(({ text }) => text).join('\n');
  const written = VERSIONS.map((pattern) => pattern.exec(everything)?.[1]).find(Boolean);
  if (written && /^\d/.test(written)) return written;
  const variable = /(\w+)\W*$/.exec(written ?? '')?.[1];
  const listed = build.catalogPlugins.find(({ id }) => id.startsWith('com.android.'));
  return listed?.version ?? (variable && build.versionNamed(variable));
}

/** From version 9 on it compiles Kotlin itself, and rejects Kotlin's own Android and kapt plugins. */
export function hasBuiltInKotlin(build: GradleBuild): boolean {
  const version = agpVersionOf(build);
  return (
    version !== undefined &&
    !isOlder(version, '9.0') &&
    !/^\s*android\.builtInKotlin\s*=\s*false/m.test(build.properties)
  );
}
