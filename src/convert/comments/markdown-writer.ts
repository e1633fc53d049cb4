interface List {
  readonly isOrdered: boolean;
  count: number;
  /** The indentation of its markers, and of the text after the latest one. */
  readonly margin: string;
  textMargin: string;
}

/** Collects Markdown lines. It keeps the author's line breaks and adds the ones that blocks need. */
export class MarkdownWriter {
  private readonly lines: string[] = [];
  private readonly lists: List[] = [];
  private text = '';
  private marker: string | undefined;
  private wantsGap = false;

  constructor(private readonly keepsIndentation: boolean) {}

  write(text: string): void {
    this.text += this.text === '' && !this.keepsIndentation ? text.trimStart() : text;
  }

  endLine(): void {
    const text = this.text.trimEnd();
    this.text = '';
    if (text !== '') this.push(text);
  }

  endParagraph(): void {
    this.endLine();
    this.wantsGap = this.marker === undefined;
  }

  /** Lines that stand apart from the text around them, exactly as they are. */
  writeBlock(lines: readonly string[]): void {
    this.endParagraph();
    for (const line of lines) this.push(line);
    this.wantsGap = true;
  }

  openList(isOrdered: boolean): void {
    this.endLine();
    const margin = this.lists.at(-1)?.textMargin ?? '';
    this.lists.push({ isOrdered, count: 0, margin, textMargin: margin });
  }

  closeList(): void {
    this.endLine();
    this.lists.pop();
    this.marker = undefined;
    this.wantsGap = true;
  }

  startItem(): void {
    if (this.lists.length === 0) this.openList(false);
    this.endLine();
    const list = this.lists.at(-1);
    if (!list) return;
    if (list.count++ > 0) this.wantsGap = false;
    this.marker = list.margin + (list.isOrdered ? `${list.count}. ` : '- ');
    list.textMargin = ' '.repeat(this.marker.length);
  }

  finish(): string[] {
    this.endLine();
    return this.lines;
  }

  private push(line: string): void {
    if (this.wantsGap && this.lines.length > 0) this.lines.push('');
    this.lines.push(((this.marker ?? this.lists.at(-1)?.textMargin ?? '') + line).trimEnd());
    this.marker = undefined;
    this.wantsGap = false;
  }
}
