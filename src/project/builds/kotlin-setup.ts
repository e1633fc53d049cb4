// What a build that has only Java needs in order to compile Kotlin beside it.
import type { Pom } from './pom.js';

const KOTLIN_VERSION = '2.4.20';
/** Spring reads Kotlin classes through kotlin-reflect, and parameters by their names. */
const SPRING = /\borg\.springframework\b/;
const VALIDATION = /validat(ion|or)/;
const TYPE_ANNOTATIONS = '-Xemit-jvm-type-annotations';
/** Annotation processors, which see Kotlin only through kapt. Lombok's work is in the Kotlin already. */
const PROCESSOR = /(-compiler|-processor|jpamodelgen)$/;

const element = (name: string, ...children: (string | false)[]): string => {
  const lines = children.flatMap((child) => (child ? child.split('\n') : []));
  return [`<${name}>`, ...lines.map((line) => `  ${line}`), `</${name}>`].join('\n');
};

const coordinates = (group: string, artifact: string, version: string | undefined): string[] => [
  `<groupId>${group}</groupId>`,
  `<artifactId>${artifact}</artifactId>`,
  ...(version ? [`<version>${version}</version>`] : []),
];

const ofKotlin = (artifact: string): string[] =>
  coordinates('org.jetbrains.kotlin', artifact, KOTLIN_VERSION);

/** The plugin's `extensions` mode runs it before javac, on the same source folders. */
export function mavenKotlinSetup({ javaVersion, dependencies, processors }: Pom): string {
  const target =
    javaVersion === undefined || /^(1\.\d|[5-8])$/.test(javaVersion) ? '1.8' : javaVersion;
  const usesSpring = dependencies.some(({ group }) => SPRING.test(group));
  const validates = dependencies.some(({ artifact }) => VALIDATION.test(artifact));
  const paths = [...processors, ...dependencies]
    .filter(({ artifact, version }) => version && PROCESSOR.test(artifact))
    .map(({ group, artifact, version }) =>
      element('annotationProcessorPath', ...coordinates(group, artifact, version)),
    );
  const configuration = element(
    'configuration',
    `<jvmTarget>${target}</jvmTarget>`,
    usesSpring && '<javaParameters>true</javaParameters>',
    validates && element('args', `<arg>${TYPE_ANNOTATIONS}</arg>`),
    paths.length > 0 && element('annotationProcessorPaths', ...paths),
  );
  const libraries = usesSpring ? ['kotlin-stdlib', 'kotlin-reflect'] : ['kotlin-stdlib'];
  return [
    '<!-- in <dependencies> -->',
    ...libraries.map((artifact) => element('dependency', ...ofKotlin(artifact))),
    '<!-- in <build><plugins>, before maven-compiler-plugin -->',
    element(
      'plugin',
      ...ofKotlin('kotlin-maven-plugin'),
      '<extensions>true</extensions>',
      configuration,
    ),
  ].join('\n');
}

export interface GradleBuild {
  readonly isKotlinDsl: boolean;
  readonly isAndroid: boolean;
  readonly text: string;
}

export function gradleKotlinSetup({ isKotlinDsl, isAndroid, text }: GradleBuild): string {
  const plugin = (name: string): string =>
    isKotlinDsl
      ? `    id("org.jetbrains.kotlin.${name}") version "${KOTLIN_VERSION}"`
      : `    id 'org.jetbrains.kotlin.${name}' version '${KOTLIN_VERSION}'`;
  const hasProcessors = /^\s*annotationProcessor\b(?!.*lombok)/m.test(text);
  const options = [
    ...(SPRING.test(text) ? ['    javaParameters = true'] : []),
    ...(VALIDATION.test(text) ? [`    freeCompilerArgs.add("${TYPE_ANNOTATIONS}")`] : []),
  ];
  return [
    'plugins {',
    isAndroid ? `${plugin('android')} // built in from Android Gradle plugin 9` : plugin('jvm'),
    ...(hasProcessors ? [`${plugin('kapt')} // and kapt in place of annotationProcessor`] : []),
    '}',
    ...(options.length > 0 ? ['kotlin.compilerOptions {', ...options, '}'] : []),
    ...(SPRING.test(text)
      ? ['dependencies {', '    implementation("org.jetbrains.kotlin:kotlin-reflect")', '}']
      : []),
  ].join('\n');
}
