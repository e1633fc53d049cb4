// Javadoc's HTML as Markdown. A tag that has no Markdown form stays, since Markdown allows HTML.
import { decodeEntities } from './entities.js';
import {
  codeSpan,
  inlineTagToMarkdown,
  readInlineTag,
  replaceInlineTags,
  splitLink,
  type InlineTag,
} from './inline-tags.js';
import { MarkdownWriter } from './markdown-writer.js';

const TOKEN = /\{@|<(\/?)([a-z][a-z\d]*)(\s(?:[^<>"]|"[^"]*")*)?\/?>|\n(?:[ \t]*\n)*/gi;
const BLOCK_TAG = /<(?:p|[uod]l|li|pre|table|h\d|blockquote)\b/i;
const STYLE_TAG = /<\/?(?:code|tt|b|i|em|strong|var|u|span|font|a)(?:\s[^<>]*=[^<>]*)?>/g;

const EMPHASIS: Readonly<Record<string, string>> = {
  b: '**',
  strong: '**',
  i: '*',
  em: '*',
  cite: '*',
  var: '*',
  dfn: '*',
};

export function htmlToMarkdown(html: string): string[] {
  return new HtmlReader(html).read();
}

function toInline(html: string): string {
  return htmlToMarkdown(html)
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join(' ');
}

/** Markdown would hide `<T>` as it does any unknown tag. */
function toProse(text: string): string {
  return decodeEntities(text.replace(/&lt;(?=[a-z/])/gi, '\\<'));
}

/** The characters that a browser would show for a piece of code. */
function toCode(html: string): string {
  const shown = ({ name, body }: InlineTag): string => {
    if (name === 'code' || name === 'literal') return body;
    const link = splitLink(body);
    return link.label || link.name;
  };
  return replaceInlineTags(html, shown, (text) => decodeEntities(text.replace(STYLE_TAG, '')));
}

function codeBlock(code: string): string[] {
  const lines = code.split('\n').map((line) => line.trimEnd());
  const filled = lines.filter((line) => line !== '');
  if (filled.length === 0) return [];
  const margin = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const first = lines.findIndex((line) => line !== '');
  const last = lines.findLastIndex((line) => line !== '');
  return ['```', ...lines.slice(first, last + 1).map((line) => line.slice(margin)), '```'];
}

function table(html: string): string[] {
  const toCell = (cell: string): string =>
    toInline(cell.replace(/<\/?(?:t[dhr]|thead|tbody|tfoot|caption|col\w*)\b[^<>]*>/gi, ''));
  const [before = '', ...rows] = html.split(/<tr\b[^<>]*>/i);
  const cells = rows
    .map((row) => row.split(/<t[dh]\b[^<>]*>/i).map(toCell))
    .map(([stray = '', ...row]) => (stray === '' ? row : [stray, ...row]))
    .filter((row) => row.length > 0);
  const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
  const toLine = (row: readonly string[]): string => {
    const padded = Array.from({ length: width }, (_, column) => row[column] ?? '');
    return `| ${padded.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  };
  const [header, ...body] = cells;
  const caption = toCell(before);
  const grid = header ? [header, Array<string>(width).fill('---'), ...body].map(toLine) : [];
  return caption === '' ? grid : [caption, '', ...grid];
}

class HtmlReader {
  private readonly out: MarkdownWriter;
  private position = 0;

  constructor(private readonly html: string) {
    // Text with no structure of its own may be laid out by its indentation.
    this.out = new MarkdownWriter(!BLOCK_TAG.test(html) && !html.includes('{@inheritDoc}'));
  }

  read(): string[] {
    const { html, out } = this;
    for (;;) {
      TOKEN.lastIndex = this.position;
      const match = TOKEN.exec(html);
      out.write(toProse(html.slice(this.position, match?.index)));
      if (!match) return out.finish();
      const [token, slash, name, attributes = ''] = match;
      this.position = match.index + token.length;
      if (token === '{@') this.readInlineTag(match.index);
      else if (token === '\n') out.endLine();
      else if (name === undefined) out.endParagraph();
      else if (slash) this.close(name.toLowerCase(), token);
      else this.open(name.toLowerCase(), attributes, token);
    }
  }

  private readInlineTag(start: number): void {
    const tag = readInlineTag(this.html, start);
    if (!tag) return this.out.write('{@');
    this.position = tag.end;
    const isBlock = tag.name === 'code' && /^[ \t]*\n[^]*\n/.test(tag.body);
    if (isBlock) return this.out.writeBlock(codeBlock(tag.body));
    if (tag.name === 'snippet' && /:[ \t]*\n/.test(tag.body)) {
      return this.out.writeBlock(codeBlock(tag.body.replace(/^[^]*?:[ \t]*\n/, '')));
    }
    // A line break inside the tag moves to before it, so that the line does not double in length.
    if (tag.body.includes('\n') && tag.name !== 'return') this.out.endLine();
    this.out.write(inlineTagToMarkdown(tag, toInline));
  }

  /** Consumes the rest of an element and returns its contents, if it is ever closed. */
  private readContents(name: string): string | undefined {
    const closing = new RegExp(`</${name}\\s*>`, 'gi');
    closing.lastIndex = this.position;
    const match = closing.exec(this.html);
    if (!match) return undefined;
    const contents = this.html.slice(this.position, match.index);
    this.position = closing.lastIndex;
    return contents;
  }

  private open(name: string, attributes: string, token: string): void {
    const { out } = this;
    switch (name) {
      case 'p':
      case 'div':
      case 'blockquote':
      case 'center':
        return out.endParagraph();
      case 'br':
      case 'dd':
        return out.endLine();
      case 'hr':
        return out.writeBlock(['---']);
      case 'ul':
      case 'ol':
      case 'dl':
        return out.openList(name === 'ol');
      case 'li':
      case 'dt':
        return out.startItem();
      default: {
        const isEnclosing = /^(?:pre|table|code|tt|a|h[1-6])$/.test(name);
        const contents =
          isEnclosing || Object.hasOwn(EMPHASIS, name) ? this.readContents(name) : undefined;
        return contents === undefined ? out.write(token) : this.enclose(name, attributes, contents);
      }
    }
  }

  private enclose(name: string, attributes: string, contents: string): void {
    const { out } = this;
    if (name === 'pre') return out.writeBlock(codeBlock(toCode(contents)));
    if (name === 'table') return out.writeBlock(table(contents));
    if (/^h\d$/.test(name)) {
      return out.writeBlock([`${'#'.repeat(Number(name[1]))} ${toInline(contents)}`]);
    }
    if (name === 'code' || name === 'tt') {
      const isLink = /^\{@link[^{}]*\}$/.test(contents);
      if (isLink) return out.write(toInline(contents));
      const code = toCode(contents.replace(/<\/?pre>/gi, ''));
      const isBlock = /\n[^]*\n/.test(code);
      return isBlock ? out.writeBlock(codeBlock(code)) : out.write(codeSpan(code));
    }

    const target = /\bhref\s*=\s*["']?([^"'\s]+)/i.exec(attributes)?.[1];
    const url = target && decodeEntities(target.replace('{@docRoot}', '.'));
    const mark = EMPHASIS[name] ?? '';
    const lines = htmlToMarkdown(contents).filter((line) => line.trim() !== '');
    if (url && (lines.length === 0 || lines[0] === url)) return out.write(url);
    if (attributes.includes('\n') || /^\s*\n/.test(contents)) out.endLine();
    else if (/^\s/.test(contents)) out.write(' ');
    lines.forEach((line, index) => {
      if (index > 0) out.endLine();
      const isLast = index === lines.length - 1;
      out.write(index === 0 ? (url ? '[' : mark) : '');
      out.write(line.trim() + (isLast ? (url ? `](${url})` : mark) : ''));
    });
    if (/\s$/.test(contents)) out.write(' ');
  }

  private close(name: string, token: string): void {
    if (/^[uod]l$/.test(name)) this.out.closeList();
    else if (/^(?:p|div|blockquote|center)$/.test(name)) this.out.endParagraph();
    else if (!/^(?:li|dt|dd|br)$/.test(name)) this.out.write(token);
  }
}
