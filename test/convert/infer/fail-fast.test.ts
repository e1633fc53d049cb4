import { describe, expect, it } from 'vitest';
import { convertSources } from '../../../src/convert/convert.js';
import { Network } from '../../../src/convert/infer/fail-fast/min-cut.js';
import { SourceFile } from '../../../src/text/source-file.js';

function kotlinOf(members: string, failsFast = true): string {
  const sources = [new SourceFile('A.java', `import java.util.*; class A { ${members} }`)];
  const [file] = convertSources({ sources, assume: failsFast ? ['fail-fast'] : [] }).files;
  return file?.status === 'converted' ? file.kotlin : '';
}

describe('fail-fast', () => {
  const parameter = `int size(String s, int n) { if (n > 1) return s.length(); return n > 0 ? s.indexOf('a') : 0; }
    int f(Map<Integer, String> m) { return size(m.get(0), 1); }`;

  it('asserts once, where the value enters', () => {
    expect(kotlinOf(parameter, false)).toContain('size(s: String?');
    expect(kotlinOf(parameter)).toContain('size(s: String,');
    expect(kotlinOf(parameter)).toContain('size(m.getValue(0), 1)');
    expect(kotlinOf(parameter)).not.toContain('!!');
  });

  it('lets a null through that a caller writes, directly or by way of a parameter', () => {
    const relay = 'int g(String s) { return size(s, 0); } int h() { return g(null); }';
    expect(kotlinOf(parameter + relay)).toContain('size(s: String?');
    expect(kotlinOf(parameter + relay)).toContain('size(s, 0)');
  });

  const field = `private List<String> rows; void load() { rows = new ArrayList<>(); }
    List<String> rows() { return rows; } int n() { return rows().size(); } void clear() { rows.clear(); }`;

  it('makes a field late', () => {
    expect(kotlinOf(field)).toContain('lateinit var rows');
  });

  it('spares a field whose null a caller handles', () => {
    expect(kotlinOf(`${field} boolean isLoaded() { return rows() != null; }`)).not.toContain(
      'lateinit',
    );
    expect(kotlinOf(`${field} Object o() { return Optional.ofNullable(rows()); }`)).not.toContain(
      'lateinit',
    );
  });

  it('takes a test that only throws for no handling', () => {
    const check =
      'static int f(String s) { if (s == null) throw new IllegalArgumentException(); return 1; }';
    expect(kotlinOf(check, false)).toContain('s: String?');
    expect(kotlinOf(check)).toContain('f(s: String)');
  });
});

it('finds the cut that trying all of them finds', () => {
  let seed = 7;
  const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const nodes = [0, 1, 2, 3, 4, 5];
  for (let round = 0; round < 200; round++) {
    const arcs = Array.from({ length: 9 }, () => [random(6), random(6), 1 + random(5)] as const);
    const [supplies, demands] = [0, 1].map(() => nodes.map(() => random(2) * random(6)));
    const network = new Network<number>();
    for (const arc of arcs) network.connect(...arc);
    for (const node of nodes) {
      network.supply(node, supplies![node]!);
      network.demand(node, demands![node]!);
    }
    const cost = (withSink: (node: number) => boolean) =>
      nodes.reduce((sum, node) => sum + (withSink(node) ? supplies : demands)![node]!, 0) +
      arcs.reduce((sum, [from, to, room]) => sum + (!withSink(from) && withSink(to) ? room : 0), 0);
    const side = network.sinkSide();
    const all = Array.from({ length: 64 }, (_, bits) =>
      cost((node) => Boolean((bits >> node) & 1)),
    );
    expect(cost((node) => side.has(node))).toBe(Math.min(...all));
  }
});
