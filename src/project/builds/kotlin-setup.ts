// What a build that has only Java needs in order to compile Kotlin beside it.

const KOTLIN_VERSION = '2.4.20';

/** The plugin's `extensions` mode runs it before javac, on the same source folders. */
export function mavenKotlinSetup(javaVersion: string | undefined): string {
  const target =
    javaVersion === undefined || /^(1\.\d|[5-8])$/.test(javaVersion) ? '1.8' : javaVersion;
  return `<!-- in <dependencies> -->
<dependency>
  <groupId>org.jetbrains.kotlin</groupId>
  <artifactId>kotlin-stdlib</artifactId>
  <version>${KOTLIN_VERSION}</version>
</dependency>
<!-- in <build><plugins>, before maven-compiler-plugin -->
<plugin>
  <groupId>org.jetbrains.kotlin</groupId>
  <artifactId>kotlin-maven-plugin</artifactId>
  <version>${KOTLIN_VERSION}</version>
  <extensions>true</extensions>
  <configuration>
    <jvmTarget>${target}</jvmTarget>
  </configuration>
</plugin>`;
}

export function gradleKotlinSetup(build: { isKotlinDsl: boolean; isAndroid: boolean }): string {
  const id = `org.jetbrains.kotlin.${build.isAndroid ? 'android' : 'jvm'}`;
  const line = build.isKotlinDsl
    ? `id("${id}") version "${KOTLIN_VERSION}"`
    : `id '${id}' version '${KOTLIN_VERSION}'`;
  const remark = build.isAndroid ? ' // built in from Android Gradle plugin 9' : '';
  return `plugins {\n    ${line}${remark}\n}`;
}
