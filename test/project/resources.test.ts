import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { loadWorkspace } from '../../src/project/workspace.js';
import { sandboxes } from '../support/sandbox.js';

const sandbox = sandboxes();

it('reads generated sources, and the files that name a class', async () => {
  const box = sandbox({
    'pom.xml': '<project><artifactId>a</artifactId></project>',
    '.gitignore': 'target/',
    'src/main/java/p/Shop.java': 'package p; class Shop {}',
    'src/main/resources/beans.xml': '<bean class="p.Shop"/>',
    'src/main/resources/other.xml': '<bean class="q.Other"/>',
    'src/main/resources/logback.xml': '<logger name="p.Shop"/>',
    'src/main/resources/META-INF/services/p.Store': 'p.Shop',
    'src/test/groovy/Check.groovy': 'new Shop()',
    'proguard-rules.pro': '-keep class p.**',
    'target/classes/beans.xml': '<bean class="p.Shop"/>',
    'target/generated-sources/debug/p/ShopImpl.java': 'package p; class ShopImpl {}',
    'target/generated-sources/release/p/ShopImpl.java': 'package p; class ShopImpl {}',
  }).commit();
  const { context, facts } = await loadWorkspace(
    [{ path: box.path('src/main/java/p/Shop.java') }],
    {},
  );
  expect(context.map(({ path }) => basename(path))).toEqual(['ShopImpl.java']);
  expect(facts.resources?.map(({ path, kind }) => `${basename(path)} ${kind}`).sort()).toEqual([
    'Check.groovy code',
    'beans.xml other',
    'p.Store services',
    'proguard-rules.pro keepRules',
  ]);
});
