import { describe, expect, it } from 'vitest';
import { resolveDependencies } from '../../src/project/builds/dependencies.js';
import { gradleProject } from '../../src/project/builds/gradle.js';
import { PomReader } from '../../src/project/builds/pom.js';
import { Repositories } from '../../src/project/builds/repositories.js';
import { needsOf } from '../../src/project/builds/setup/needs.js';
import { readOptional } from '../../src/project/files.js';
import { loadWorkspace } from '../../src/project/workspace.js';
import { sandboxes } from '../support/sandbox.js';

const sandbox = sandboxes();

it('derives R and the bindings of a project that was never built', async () => {
  const layout = (more: string) =>
    `<LinearLayout><TextView android:id="@+id/main_title"/>${more}</LinearLayout>`;
  const box = sandbox({
    'build.gradle': 'android {\n namespace "a"\n}',
    'src/main/res/layout/home.xml': layout(
      '<include android:id="@+id/bar" layout="@layout/top_bar"/>',
    ),
    'src/main/res/layout-land/home.xml': layout(''),
    'src/main/res/layout/top_bar.xml': '<a.Bar/>',
    'src/main/java/a/Home.java':
      'package a; import a.databinding.*; class Home { Object o = f(R.id.x, R.styleable.Dial, R.styleable.Dial_size, android.R.id.home); }',
  });
  const { context } = await loadWorkspace([{ path: box.path('src/main/java/a/Home.java') }], {});
  const textOf = (name: string) => context.find(({ path }) => path.endsWith(`${name}.java`))?.text;
  expect(textOf('R')).toMatch(
    /class id \{ public static int x; \}[^]*int\[\] Dial = \{\}; public static int Dial_size;/,
  );
  expect(textOf('HomeBinding')).toMatch(
    /\npublic final android\.widget\.TextView mainTitle[^]*Nullable public final TopBarBinding bar[^]*LinearLayout getRoot/,
  );
});

it('follows the redirect of a library for several platforms', () => {
  const cache = 'home/caches/modules-2/files-2.1/g';
  const box = sandbox({
    [`${cache}/lib/5/a1/lib-5.module`]: JSON.stringify({
      variants: [{ 'available-at': { url: '..', group: 'g', module: 'lib-jvm', version: '5' } }],
    }),
    [`${cache}/lib-jvm/5/b2/lib-jvm-5.jar`]: '',
  });
  const { GRADLE_USER_HOME = '' } = process.env;
  process.env.GRADLE_USER_HOME = box.path('home');
  const repositories = new Repositories(box.root);
  if (GRADLE_USER_HOME) process.env.GRADLE_USER_HOME = GRADLE_USER_HOME;
  else delete process.env.GRADLE_USER_HOME;
  const direct = [{ group: 'g', artifact: 'lib', version: '5' }];
  const request = { direct, managed: new Map(), ownKeys: new Set<string>(), downloadCommand: '' };
  expect(
    resolveDependencies(request, repositories, new PomReader(repositories), expect.fail),
  ).toEqual([box.path(`${cache}/lib-jvm/5/b2/lib-jvm-5.jar`)]);
});

describe('the set-up of an Android module', () => {
  const snippetFor = (agp: string, processor: string) => {
    const box = sandbox({
      'settings.gradle': '',
      'build.gradle': `plugins { id 'com.android.application' version '${agp}' }\nandroid {\n}\ndependencies {\n annotationProcessor '${processor}'\n}`,
    });
    const project = gradleProject(box.root);
    const [module] = project.modules;
    const demand = {
      module,
      javac: module.readJavacSettings(),
      sourceSets: new Set(['main' as const]),
    };
    const needs = needsOf({ ...demand, keepsLombok: false, wantsAllOpen: false }, '2.2.20');
    return project.setUpKotlin([needs], '2.2.20', (path) => readOptional(path) ?? '')[0].snippet;
  };

  it("has Kotlin's plugin and a JVM target under AGP 8, and KSP for a processor that has it", () => {
    const snippet = snippetFor('8.7.0', 'androidx.room:room-compiler:2.7.0');
    expect(snippet).toMatch(/kotlin\.android[^]*devtools\.ksp[^]*JVM_1_8[^]*ksp 'androidx\.room/);
    expect(snippet).not.toContain('kapt');
  });

  it("has none of Kotlin's plugins under AGP 9", () => {
    const snippet = snippetFor('9.0.0', 'com.example:maker:1');
    expect(snippet).toMatch(/com\.android\.legacy-kapt' version '9\.0\.0'[^]*kapt 'com\.example/);
    expect(snippet).not.toContain('org.jetbrains');
  });
});
