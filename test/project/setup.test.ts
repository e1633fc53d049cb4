import { relative } from 'node:path';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { findProjects } from '../../src/project/builds/project.js';
import { planSetup } from '../../src/project/builds/setup/setup.js';
import { mergeXml } from '../../src/project/builds/setup/xml-merge.js';
import { SourceFile } from '../../src/text/source-file.js';
import { type Files, sandboxes } from '../support/sandbox.js';

const sandbox = sandboxes();
const MAIN = 'src/main/java/A.java';

/** The new text of each edited file. Planning again on those texts must find nothing to do. */
async function setUp(files: Files, converted = [MAIN], staying: Record<string, string> = {}) {
  const box = sandbox({ ...files, ...Object.fromEntries(converted.map((name) => [name, ''])) });
  const request = {
    converted: converted.map((name) => box.path(name)),
    staying: Object.entries(staying).map(([name, text]) => new SourceFile(box.path(name), text)),
  };
  const plan = async () => planSetup((await findProjects(request.converted))[0], request);
  const edits = await plan();
  const texts = Object.fromEntries(
    edits.map(({ path, text, obstacle }) => [
      relative(box.root, path),
      text ?? `refused: ${obstacle}`,
    ]),
  );
  if (edits.every(({ text }) => text)) {
    box.write(texts);
    expect(await plan()).toEqual([]);
  }
  return texts;
}

describe('Maven', () => {
  const pom = (...parts: string[]) =>
    `<project>\n  <groupId>g</groupId><artifactId>top</artifactId><version>1</version>\n  ${parts.join('\n  ')}\n</project>\n`;
  const compiler = (body: string) =>
    `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>${body}</plugin></plugins></build>`;
  const artifact = (tag: string, name: string, version = '1') =>
    `<${tag}><groupId>g</groupId><artifactId>${name}</artifactId><version>${version}</version></${tag}>`;
  const tight = (xml: string) => xml.replace(/\s+/g, '');
  const processors = compiler(`<configuration>
    <annotationProcessorPaths>${artifact('path', 'lombok')}${artifact('path', 'maps', '${maps.version}')}${artifact('path', 'cli')}</annotationProcessorPaths>
    <compilerArgs><arg>-Xlint</arg><arg>-Amaps.model=spring</arg></compilerArgs></configuration>`);

  it('hands every processor and option to kapt, and takes them from javac', async () => {
    const text = tight((await setUp({ 'pom.xml': pom(processors) }))['pom.xml']);
    const paths =
      artifact('annotationProcessorPath', 'maps', '${maps.version}') +
      artifact('annotationProcessorPath', 'cli');
    expect(text).toContain(`<annotationProcessorPaths>${paths}</annotationProcessorPaths>`);
    expect(text).toContain('<annotationProcessorArg>maps.model=spring</');
    expect(text).toContain('<id>default-compile</id><configuration><proc>none</proc>');
    expect(text).not.toContain('default-testCompile');
  });

  it('keeps Lombok running for the Java that stays', async () => {
    const texts = await setUp({ 'pom.xml': pom(processors) }, [MAIN], {
      'src/main/java/B.java': 'import lombok.Data;',
    });
    expect(texts['pom.xml']).toMatch(
      /AnnotationProcessorHider[^]*<plugin>lombok<\/plugin>[^]*kotlin-maven-lombok/,
    );
    expect(texts['pom.xml']).not.toContain('<proc>');
  });

  it('takes the release of the execution, and requires the stdlib in module-info', async () => {
    const execution =
      '<executions><execution><id>default-compile</id><configuration><release>17</release></configuration></execution></executions>';
    const texts = await setUp({
      'pom.xml': pom(
        '<properties><maven.compiler.release>8</maven.compiler.release></properties>',
        compiler(execution),
      ),
      'src/main/java/module-info.java': '/* module old { */\nmodule demo {\n  exports a;\n}\n',
    });
    expect(texts['pom.xml']).toContain('<jvmTarget>17</jvmTarget>');
    expect(texts['src/main/java/module-info.java']).toContain(
      'demo {\n  requires kotlin.stdlib;\n  exports a;',
    );
  });

  it('lets Javadoc fail only where it is left with part of the sources', async () => {
    const files = {
      'pom.xml': pom(
        '<build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><executions><execution/></executions></plugin></plugins></build>',
      ),
    };
    expect((await setUp(files))['pom.xml']).not.toContain('failOnError');
    const texts = await setUp(files, [MAIN], { 'src/main/java/package-info.java': '' });
    expect(texts['pom.xml']).toContain('<failOnError>false</failOnError>');
  });

  const child = (name: string, body = '') =>
    `<project>${artifact('parent', 'top')}<artifactId>${name}</artifactId>${body}</project>`;
  const reactor = {
    'pom.xml': pom('<modules><module>core</module><module>web</module></modules>'),
    'core/pom.xml': child('core'),
    'web/pom.xml': child(
      'web',
      `<dependencies>${artifact('dependency', 'spring-core')}</dependencies>`,
    ),
    [`web/${MAIN}`]: '',
  };

  it('puts into the parent what all modules need', async () => {
    const texts = await setUp(reactor, [`core/${MAIN}`, `web/${MAIN}`]);
    expect(Object.keys(texts).sort()).toEqual(['pom.xml', 'web/pom.xml']);
    expect(texts['pom.xml']).toMatch(/<kotlin.version>[^]*kotlin-stdlib[^]*<goal>test-compile</);
    expect(texts['web/pom.xml']).toMatch(/kotlin-reflect[^]*<javaParameters>/);
    expect(texts['web/pom.xml']).not.toContain('<executions>');
  });

  it('leaves a module alone that gets no Kotlin', async () => {
    const texts = await setUp(reactor, [`core/${MAIN}`]);
    expect(Object.keys(texts).sort()).toEqual(['core/pom.xml', 'pom.xml']);
    expect(texts['pom.xml']).not.toContain('kotlin-stdlib');
  });

  it('adds to Kotlin 2.1 the flag for default methods, and refuses Kotlin 1', async () => {
    const withKotlin = (version: string) => ({
      'pom.xml': pom(
        `<build><plugins><plugin><artifactId>kotlin-maven-plugin</artifactId><version>${version}</version><extensions>true</extensions></plugin></plugins></build>`,
      ),
    });
    expect((await setUp(withKotlin('2.1.0')))['pom.xml']).toContain(
      '<arg>-Xjvm-default=all-compatibility</arg>',
    );
    expect(await setUp(withKotlin('2.2.0'))).toEqual({});
    await expect(setUp(withKotlin('1.9.25'))).rejects.toThrow(
      /pom.xml is built with Kotlin 1.9.25/,
    );
  });

  it.each([
    '<p/>',
    '<p></p>',
    '<?xml version="1.0"?>\n<!-- <a> -->\n<p x="a>b">\n\t<a/> <!-- first -->\n\n\t<z><![CDATA[</p>]]></z>\n</p>',
    '<p><a><b>other</b></a></p>',
  ])('only inserts into %j', (xml) => {
    const merged =
      mergeXml(xml, [{ name: 'a', children: [{ name: 'b', text: 'x&y', key: '.' }] }]) ?? '';
    expect(XMLValidator.validate(merged)).toBe(true);
    expect(merged).toContain('<b>x&amp;y</b>');
    const inOrder = [...xml.replaceAll('/>', '>')]
      .map((char) => char.replace(/\W/, '\\$&'))
      .join('[^]*?');
    expect(merged).toMatch(new RegExp(inOrder));
  });
});

describe('Gradle', () => {
  const CORE = `core/${MAIN}`;

  it('adds the plugins, the target, kapt and its options to a Groovy script', async () => {
    const texts = await setUp({
      'build.gradle': `// Licence\n\napply plugin: 'java'\nsourceCompatibility = '1.8'\ndependencies {\n  annotationProcessor 'org.projectlombok:lombok:1'\n  annotationProcessor 'g:maps:1'\n}\ncompileJava.options.compilerArgs << '-Amaps.model=cdi'\n`,
    });
    expect(texts['build.gradle']).toMatch(
      /^\/\/ Licence\n\nplugins \{\n +id 'org.jetbrains.kotlin.jvm' version '2[\d.]+'\n +id 'org.jetbrains.kotlin.kapt'/,
    );
    expect(texts['build.gradle']).toMatch(
      /annotationProcessor 'org.projectlombok.*\n {2}kapt 'g:maps:1'/,
    );
    expect(texts['build.gradle']).toMatch(
      /JVM_1_8[^]*keepJavacAnnotationProcessors = true[^]*arg\("maps.model", "cdi"\)/,
    );
  });

  it('goes through the version catalog, with the version in the root', async () => {
    const texts = await setUp(
      {
        'settings.gradle.kts': 'include("core")',
        'build.gradle.kts': 'group = "g"\n',
        'core/build.gradle.kts': 'plugins { `java-library` }\n',
        'gradle/libs.versions.toml': '[versions]\njunit = "5"\n\n[libraries]\nj = "g:j:1"\n',
      },
      [CORE],
    );
    expect(texts['core/build.gradle.kts']).toBe(
      'plugins {\n    `java-library`\n    alias(libs.plugins.kotlin.jvm)\n}\n',
    );
    expect(texts['build.gradle.kts']).toContain('alias(libs.plugins.kotlin.jvm) apply false');
    expect(texts['gradle/libs.versions.toml']).toMatch(
      /junit = "5"\nkotlin = "2[\d.]+"\n\n[^]*\[plugins\]\nkotlin-jvm = \{ id = .*version.ref = "kotlin"/,
    );
  });

  it.each([
    [
      'settings.gradle',
      "pluginManagement { plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.0' } }",
      true,
    ],
    ['build.gradle', "project(':tool') { apply plugin: 'kotlin' }", true],
    ['build.gradle', "plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.0' }", true],
    ['build.gradle', "project(':core') { apply plugin: 'kotlin' }", false],
    ['build.gradle', "subprojects {\n  apply plugin: 'org.jetbrains.kotlin.jvm'\n}", false],
    [
      'buildSrc/src/main/groovy/our.rules.gradle',
      "plugins { id 'org.jetbrains.kotlin.jvm' }",
      false,
    ],
    ['buildSrc/src/main/groovy/other.gradle', "plugins { id 'org.jetbrains.kotlin.jvm' }", true],
  ])('decides for each module, given %s with %s', async (name, text, isEdited) => {
    const files = {
      'settings.gradle': '',
      'core/build.gradle': "plugins { id 'our.rules' }",
      [name]: text,
    };
    expect('core/build.gradle' in (await setUp(files, [CORE]))).toBe(isEdited);
  });

  it('declares the version in a root that only applies the plugin to another module', async () => {
    const root =
      "buildscript { ext.kotlin_version = '2.2.0' }\nproject(':tool') { apply plugin: 'kotlin' }";
    const texts = await setUp(
      { 'settings.gradle': '', 'build.gradle': root, 'core/build.gradle': '' },
      [CORE],
    );
    expect(texts['build.gradle']).toMatch(
      /^buildscript.*\n\nplugins \{\n.* version '2.2.0' apply false/,
    );
  });

  it("uses the version that the build declares, or the newest that the wrapper's Gradle runs", async () => {
    const module = { 'settings.gradle': '', 'core/build.gradle': '' };
    const declared = {
      ...module,
      'tool/build.gradle': 'plugins { id "org.jetbrains.kotlin.jvm" version "$kt" }',
      'gradle.properties': 'kt=2.1.20',
    };
    expect((await setUp(declared, [CORE]))['core/build.gradle']).toMatch(
      /version '2.1.20'[^]*-Xjvm-default/,
    );
    const wrapper = (version: string) => ({
      ...module,
      'gradle/wrapper/gradle-wrapper.properties': `distributionUrl=gradle-${version}-bin.zip`,
    });
    expect((await setUp(wrapper('7.3'), [CORE]))['core/build.gradle']).toContain(
      "version '2.0.21'",
    );
    expect((await setUp(wrapper('5.6'), [CORE]))['core/build.gradle']).toMatch(
      /refused: Kotlin 2 needs Gradle 6.8.3/,
    );
  });
});
