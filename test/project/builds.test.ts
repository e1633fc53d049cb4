import { basename, relative } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { loadWorkspace } from '../../src/project/workspace.js';
import { type Files, sandboxes } from '../support/sandbox.js';

const sandbox = sandboxes();
afterEach(() => void vi.unstubAllEnvs());

const id = (name: string, version?: string) =>
  `<groupId>g.h</groupId><artifactId>${name}</artifactId>${version ? `<version>${version}</version>` : ''}`;
const dependencies = (...each: string[]) =>
  `<dependencies>${each.map((text) => `<dependency>${text}</dependency>`).join('')}</dependencies>`;
const managed = (...each: string[]) =>
  `<dependencyManagement>${dependencies(...each)}</dependencyManagement>`;
const pom = (...parts: string[]) => `<?xml version="1.0"?><project>${parts.join('')}</project>`;

function published(
  name: string,
  version: string,
  body = '',
  folder = `.m2/repository/g/h/${name}/${version}`,
) {
  const stem = `${folder}/${name}-${version}`;
  return { [`${stem}.pom`]: pom(id(name, version), body), [`${stem}.jar`]: '' };
}

async function load(home: Files, files: Files, target: string) {
  const homeFolder = sandbox(home).root;
  for (const name of ['MAVEN_OPTS', 'MAVEN_ARGS', 'GRADLE_USER_HOME', 'ANDROID_SDK_ROOT'])
    vi.stubEnv(name, undefined);
  vi.stubEnv('HOME', homeFolder);
  vi.stubEnv('ANDROID_HOME', `${homeFolder}/sdk`);
  const box = sandbox(files);
  const workspace = await loadWorkspace([{ path: box.path(target) }], {});
  return {
    ...workspace,
    jars: workspace.classpath.map((path) => basename(path)),
    contextNames: workspace.context.map(({ path }) => relative(box.root, path)),
  };
}

describe('Maven', () => {
  const parent = `<parent>${id('top', '1')}</parent>`;
  const project = {
    'pom.xml': pom(
      id('top', '1'),
      '<modules><module>core</module><module>app</module></modules>',
      '<properties><a.version>1.0</a.version><project.build.sourceEncoding>Cp1252</project.build.sourceEncoding></properties>',
      managed(id('a', '${a.version}'), `${id('bom', '1')}<scope>import</scope>`),
    ),
    'core/pom.xml': pom(
      parent,
      '<artifactId>core</artifactId>',
      dependencies(id('a'), id('b'), id('absent', '1')),
    ),
    'app/pom.xml': pom(
      parent,
      '<artifactId>app</artifactId>',
      dependencies(id('core', '${project.version}')),
      '<build><plugins><plugin><artifactId>kotlin-maven-plugin</artifactId></plugin></plugins></build>',
    ),
    'core/src/main/java/A.java': Buffer.from('// \x80', 'latin1'),
    'core/src/test/resources/Data.java': '',
    'core/target/Generated.java': '',
    'app/src/main/java/B.java': '',
    'app/src/main/kotlin/C.kt': '',
  };
  const repository = {
    ...published('a', '1.0', dependencies(id('c', '3'), `${id('d', '1')}<scope>test</scope>`)),
    ...published('a', '2.0'),
    ...published('b', '5'),
    ...published('b', '6'),
    ...published('c', '3', dependencies(id('a', '2.0'))),
    ...published('d', '1'),
    ...published('bom', '1', managed(id('b', '5'), `${id('bom', '1')}<scope>import</scope>`)),
  };

  it('finds the other modules, the jars, the encoding and the missing plugin', async () => {
    const found = await load(repository, project, 'core/src/main/java/A.java');
    expect(found.contextNames).toEqual(['app/src/main/java/B.java', 'app/src/main/kotlin/C.kt']);
    expect(found.jars).toEqual(['a-1.0.jar', 'b-5.jar', 'c-3.jar']);
    expect([...found.inputs.keys()][0].text).toBe('// €');
    expect(found.warnings).toMatchObject([
      { message: expect.stringContaining('caches: g.h:absent.') },
    ]);
    expect(found.projects[0].modules.map(({ compilesKotlin }) => compilesKotlin)).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('goes on when the POM is not XML', async () => {
    const found = await load({}, { 'pom.xml': '<<<', 'A.java': '', 'B.java': '' }, 'A.java');
    expect(found.contextNames).toEqual(['B.java']);
    expect(found.warnings).toMatchObject([
      { message: expect.stringContaining('as a Maven project') },
    ]);
  });
});

it('reads a Gradle build with a version catalog, and finds the Android SDK', async () => {
  const cached = (name: string, version: string) =>
    published(name, version, '', `.gradle/caches/modules-2/files-2.1/g.h/${name}/${version}/0a1b`);
  const home = {
    ...cached('a', '1'),
    ...cached('a', '2'),
    ...cached('b', '1.9'),
    ...cached('b', '1.10'),
    ...cached('c-d', '4'),
    ...cached('c-d', '5'),
    ...cached('e', '1'),
    'sdk/platforms/android-33/android.jar': '',
    'sdk/platforms/android-35/android.jar': '',
  };
  const project = {
    'settings.gradle.kts': 'include(":app")',
    'build.gradle.kts': 'plugins { kotlin("android") version "2.0.0" apply false }',
    'gradle.properties': 'aVersion=1',
    'gradle/libs.versions.toml':
      '[versions]\nc = "4"\n[libraries]\nc-d = { module = "g.h:c-d", version.ref = "c" }',
    'app/build.gradle': `android {\n compileSdk 33\n}\ndependencies {
      implementation "g.h:a:$aVersion"
      testImplementation('g.h:b')
      // api 'g.h:e:1'
      api libs.c.d
    }`,
    'app/libs/local.aar': '',
    'app/src/main/java/A.java': '',
  };
  const found = await load(home, project, 'app/src/main/java/A.java');
  expect(found.jars).toEqual(['local.aar', 'a-1.jar', 'b-1.10.jar', 'c-d-4.jar', 'android.jar']);
  expect(found.classpath.at(-1)).toContain('android-33');
  expect(found.projects[0].modules[0]).toMatchObject({
    isAndroid: true,
    compilesKotlin: false,
    kotlinVersion: '2.0.0',
  });
});

describe('what a project says outside its sources', () => {
  const SOURCE = 'src/main/java/app/A.java';
  const allOpenOf = async (files: Files) => {
    const { facts } = await load({}, { ...files, [SOURCE]: 'class A {}' }, SOURCE);
    return [...(facts.allOpen?.values() ?? [])].flat();
  };

  it('finds the all-open plugin of a POM', async () => {
    const plugin = (configuration: string) =>
      pom(
        id('a', '1'),
        `<build><plugins><plugin><artifactId>kotlin-maven-plugin</artifactId><configuration>${configuration}</configuration></plugin></plugins></build>`,
      );
    const options = '<pluginOptions><option>all-open:annotation=a.Open</option></pluginOptions>';
    const named = (name: string) => `<compilerPlugins><plugin>${name}</plugin></compilerPlugins>`;
    expect(await allOpenOf({ 'pom.xml': plugin(named('spring')) })).toContain('Service');
    expect(await allOpenOf({ 'pom.xml': plugin(named('all-open') + options) })).toEqual(['a.Open']);
    expect(await allOpenOf({ 'pom.xml': plugin(options) })).toEqual([]);
  });

  it.each([
    ['plugins { kotlin("plugin.spring") }', 'Service'],
    ['plugins { alias(libs.plugins.kotlin.spring) }', 'Service'],
    ["apply plugin: 'kotlin-allopen'\nallOpen { annotation('a.Open') }", 'a.Open'],
    ['plugins { kotlin("plugin.spring") apply false }', undefined],
  ])('reads the Gradle script %s', async (script, opened) => {
    const names = await allOpenOf({
      'build.gradle': script,
      'gradle/libs.versions.toml':
        '[plugins]\nkotlin-spring = { id = "org.jetbrains.kotlin.plugin.spring" }',
    });
    expect(names).toEqual(opened ? expect.arrayContaining([opened]) : []);
  });

  it("reads Android's manifest and layouts", async () => {
    const files = {
      [SOURCE]: 'import android.app.Activity; class A {}',
      'src/main/AndroidManifest.xml':
        '<activity android:name=".A$B"/><service android:name="Sync"/>',
      'src/main/res/layout-land/a.xml': '<app.Badge android:onClick="save"/>',
    };
    const { facts } = await load({}, files, SOURCE);
    expect(facts.namedClasses).toEqual(new Set(['.A.B', 'app.Badge', '.Sync']));
    expect(facts.namedMethods).toEqual(new Set(['save']));
  });

  it('reads each lombok.config up to the one that stops', async () => {
    const files = {
      [SOURCE]: 'import lombok.Data; class A {}',
      'lombok.config': 'a = 1',
      'src/lombok.config': 'config.stopBubbling = true',
      'src/main/lombok.config': 'b = 2',
    };
    const { facts } = await load({}, files, SOURCE);
    expect([...(facts.lombokConfig?.values() ?? [])]).toEqual([
      ['config.stopBubbling = true', 'b = 2'],
    ]);
  });
});
