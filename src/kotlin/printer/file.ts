import type * as K from '../ast.js';
import { printAlone } from './comments.js';
import type { Printer } from './context.js';
import { hardline, join, verbatim, type Doc } from './doc.js';
import { printSequence, withDangling } from './statements.js';

export function printFileContents(p: Printer, file: K.File): Doc {
  const onLines = (nodes: readonly K.Node[]): Doc[] =>
    join(
      hardline,
      nodes.map((node) => p.printOnLine(node, file)),
    );
  const header = p.take(file.header);
  const leading = p.take(file.leading);
  const sections = [
    leading.length > 0 ? [printAlone(leading)] : [],
    onLines(file.annotations),
    onLines(file.package ? [file.package] : []),
    onLines(file.imports),
    printSequence(p, file.statements, file),
  ].filter((section) => section.length > 0);
  const body = withDangling(join([hardline, hardline], sections), [
    ...p.take(file.dangling),
    ...p.take(file.trailing),
  ]);

  const headerLines = header.map((comment, index) => {
    const isFollowed = index < header.length - 1 || body.length > 0;
    return [verbatim(comment.text), hardline, isFollowed && comment.blankLineAfter ? hardline : ''];
  });
  return [headerLines, body, body.length > 0 ? hardline : ''];
}
