// Writes data/kotlin.index: the signatures of the standard library and of the common JDK packages,
// as Kotlin declarations with no bodies. The linter's binder reads them.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { jdkStubs } from './jdk-stubs.js';
import { stdlibStubs } from './stdlib-stubs.js';

const lines = [
  ...[...stdlibStubs()].map(([name, stub]) => `${name}\t${stub}`),
  ...[...jdkStubs()].map(([name, stub]) => `${name}\t${stub}`),
].sort();
writeFileSync('data/kotlin.index', gzipSync(lines.join('\n'), { level: 9 }));
console.log(`Wrote ${lines.length} names to data/kotlin.index`);
