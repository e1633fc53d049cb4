// Rewrites a Java comment as a Kotlin one.
import type { Comment } from '../../text/comments.js';
import { convertJavadoc, convertMarkdownDoc } from './javadoc.js';

/** Line comments that tools read, and rules of slashes or dashes, keep their exact form. */
const LACKS_SPACE = /^\/\/(?![\s/]|$|noinspection|region|endregion|language=)/;

/**
 * Changes `comment.text` in place. A documentation comment with nothing left to say, such as a lone
 * `{@inheritDoc}`, gets an empty text and is not printed.
 */
export function convertComment(comment: Comment): void {
  const { text, style } = comment;
  if (style === 'line') {
    comment.text = text.replace(LACKS_SPACE, '// ');
  } else if (text.startsWith('///')) {
    comment.text = frame(convertMarkdownDoc(markdownLines(text)), !text.includes('\n'));
  } else if (style === 'doc' && !text.startsWith('/***') && text !== '/**/') {
    comment.text = frame(convertJavadoc(javadocLines(text)), !text.includes('\n'));
  } else {
    comment.text = withoutNesting(text);
  }
}

/** Kotlin's block comments nest, so an opening mark inside one would swallow the code after it. */
export function withoutNesting(text: string): string {
  if (!text.startsWith('/*')) return text;
  return `/*${text.slice(2).replaceAll('/*', '/ *')}`;
}

function javadocLines(text: string): string[] {
  const lines = text
    .slice(3)
    .replace(/\*+\/$/, '')
    .split('\n');
  return lines.map((line, index) =>
    index === 0 ? line.trimStart() : line.replace(/^\s*(?:\*+ ?)?/, '').trimEnd(),
  );
}

function markdownLines(text: string): string[] {
  return text.split('\n').map((line) => line.replace(/^\s*\/\/\/ ?/, '').trimEnd());
}

/** A whole comment on one line may nest; any other mark becomes a character reference. */
function escapeMarks(line: string): string {
  return line.replace(/\/\* [^*/]* \*\/|\/\*\/?|\*\//g, (mark) => {
    if (mark.length > 3) return mark;
    return mark === '*/' ? '*&#47;' : mark.replace('*', '&#42;');
  });
}

function frame(markdown: readonly string[], wasOneLine: boolean): string {
  const lines = markdown.map(escapeMarks);
  if (lines.length === 0) return '';
  if (wasOneLine && lines.length === 1) return `/** ${lines[0]} */`;
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}
