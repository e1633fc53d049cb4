import { collectionPipeline } from '../../../src/rules/collections/collection-pipeline/rule.js';
import { ruleTester } from '../tester.js';

const t = ruleTester(collectionPipeline);
const file = (code: string) =>
  `import java.util.stream.Collectors\nfun f(xs: List<String>) = ${code}`;

t.assumes(
  'kotlin-collections',
  'toMap',
  file('xs.stream().collect(Collectors.toMap({ s -> s.length }, { s -> s }))'),
  file('xs.associateBy { s -> s.length }'),
);

t.fixes(
  'relabels a return',
  file('xs.stream().anyMatch { s -> if (s == "") return@anyMatch true; s.length > 3 }'),
  file('xs.any { s -> if (s == "") return@any true; s.length > 3 }'),
);

t.ignores(
  'a count that Java takes without running the steps',
  file('xs.stream().map { s -> readln() }.count()'),
);
t.ignores('a sum of doubles', file('xs.stream().mapToDouble { s -> s.toDouble() }.sum()'));
t.ignores('a parallel stream', file('xs.stream().parallel().anyMatch { s -> s == "" }'));
