// Lays a document out as text.
import type { Command, Doc, Layout } from './doc.js';

export function render(doc: Doc, layout: Layout): string {
  return typeof doc === 'string' ? doc : new Renderer(layout).run(doc);
}

interface Margin {
  readonly text: string;
  readonly width: number;
  /** Where a literal line begins. */
  readonly root: Margin | undefined;
}

/** A list of documents, and how far it has been printed. */
interface Frame {
  readonly parts: readonly Doc[];
  next: number;
  readonly margin: Margin;
  readonly isFlat: boolean;
}

const NO_MARGIN: Margin = { text: '', width: 0, root: undefined };

function frameOf(doc: Doc, margin: Margin, isFlat: boolean): Frame {
  return { parts: Array.isArray(doc) ? doc : [doc], next: 0, margin, isFlat };
}

class Renderer {
  private readonly frames: Frame[] = [];
  private readonly suffixes: Frame[] = [];
  private readonly brokenGroups = new Set<symbol>();
  private readonly lines: string[] = [];
  private line = '';
  private column = 0;
  /** A forced break came in the middle of something flat, so what was measured no longer holds. */
  private mustMeasure = false;

  constructor(private readonly layout: Layout) {}

  run(doc: Doc): string {
    const { frames } = this;
    this.push(doc, NO_MARGIN, false);
    do {
      for (let frame = frames.at(-1); frame; frame = frames.at(-1)) this.advance(frame);
    } while (this.releaseSuffixes());
    this.lines.push(this.line);
    return this.lines.join('\n');
  }

  /** Prints until the frame ends or another is put on top of it. */
  private advance(frame: Frame): void {
    const { parts } = frame;
    const depth = this.frames.length;
    while (frame.next < parts.length) {
      const part = parts[frame.next++] ?? '';
      if (typeof part === 'string') this.write(part);
      else if (Array.isArray(part)) this.push(part, frame.margin, frame.isFlat);
      else this.obey(part, frame);
      if (this.frames.length > depth) return;
    }
    this.frames.pop();
  }

  private push(doc: Doc, margin: Margin, isFlat: boolean): void {
    this.frames.push(frameOf(doc, margin, isFlat));
  }

  private write(text: string): void {
    this.line += text;
    this.column += widthOf(text);
  }

  private obey(command: Command, frame: Frame): void {
    const { margin, isFlat } = frame;
    const { contents } = command;
    switch (command.type) {
      case 'hardline':
      case 'literalline':
        this.mustMeasure ||= isFlat;
        return this.breakLine(command, frame);
      case 'line':
        return isFlat ? this.write(' ') : this.breakLine(command, frame);
      case 'softline':
        return isFlat ? undefined : this.breakLine(command, frame);
      case 'group':
        return this.push(contents, margin, this.chooseFlat(command, isFlat));
      case 'indent':
        return this.push(contents, this.indented(margin), isFlat);
      case 'if-break':
        return this.push(this.isBroken(command, isFlat) ? contents : command.other, margin, isFlat);
      case 'indent-if-break': {
        const inner = this.isBroken(command, isFlat) ? this.indented(margin) : margin;
        return this.push(contents, inner, isFlat);
      }
      case 'align': {
        const text = typeof command.other === 'string' ? command.other : '';
        return this.push(contents, widened(margin, text, text.length), isFlat);
      }
      case 'root':
        return this.push(
          contents,
          { text: margin.text, width: margin.width, root: margin },
          isFlat,
        );
      case 'fill':
        return this.fill(command, frame);
      case 'line-suffix':
        return void this.suffixes.push(frameOf(contents, margin, isFlat));
      case 'room':
        return this.write(' ');
      case 'break-parent':
        return;
    }
  }

  private indented(margin: Margin): Margin {
    const { indent, useTabs } = this.layout;
    return widened(margin, useTabs ? '\t' : ' '.repeat(indent), indent);
  }

  private isBroken({ id }: Command, isFlat: boolean): boolean {
    return id ? this.brokenGroups.has(id) : !isFlat;
  }

  private chooseFlat(group: Command, isInFlat: boolean): boolean {
    const isKnownToFit = isInFlat && !this.mustMeasure;
    if (!isKnownToFit) this.mustMeasure = false;
    const isFlat = !group.breaks && (isKnownToFit || this.fits(group.contents, true));
    if (group.id && !isFlat) this.brokenGroups.add(group.id);
    return isFlat;
  }

  private breakLine({ type }: Command, frame: Frame): void {
    if (this.releaseSuffixes()) {
      // The break comes up again after them.
      frame.next--;
      return;
    }
    const isLiteral = type === 'literalline';
    this.lines.push(isLiteral ? this.line : withoutTrailingBlanks(this.line));
    const { text, width } = isLiteral ? (frame.margin.root ?? NO_MARGIN) : frame.margin;
    this.line = text;
    this.column = width;
  }

  private releaseSuffixes(): boolean {
    if (this.suffixes.length === 0) return false;
    this.frames.push(...this.suffixes.splice(0).reverse());
    return true;
  }

  /** Prints one item and its separator, and leaves the rest for later. */
  private fill(command: Command, { margin, isFlat }: Frame): void {
    const { contents, count } = command;
    const [item, separator, next] = Array.isArray(contents) ? contents.slice(count, count + 3) : [];
    if (item === undefined) return;
    const itemFits = this.fits(item, false);
    if (separator !== undefined) {
      const bothFit = next === undefined ? itemFits : this.fits([item, separator, next], false);
      if (next !== undefined) this.push({ ...command, count: count + 2 }, margin, isFlat);
      this.push(separator, margin, bothFit);
    }
    this.push(item, margin, itemFits);
  }

  /** Whether `doc`, if flat, leaves room on this line. With `withRest`, for what follows it too. */
  private fits(doc: Doc, withRest: boolean): boolean {
    const room = this.layout.lineWidth - this.column;
    if (room === Infinity) return true;
    const ruler = new Ruler(room, this.brokenGroups, !withRest);
    let verdict = room < 0 ? false : ruler.measure(doc, true);
    for (let depth = withRest ? this.frames.length : 0; depth > 0 && verdict === undefined;) {
      const { parts, next, isFlat } = this.frames[--depth] as Frame;
      verdict = ruler.measureFrom(parts, next, isFlat);
    }
    return verdict ?? true;
  }
}

/** Its answer is false at the edge of the page, true at a line break, and undefined until then. */
class Ruler {
  /** A space counts only if something follows it. */
  private owesSpace = false;

  constructor(
    private room: number,
    private readonly brokenGroups: ReadonlySet<symbol>,
    private readonly mustBeFlat: boolean,
  ) {}

  measureFrom(parts: readonly Doc[], start: number, isFlat: boolean): boolean | undefined {
    let verdict: boolean | undefined;
    for (let i = start; i < parts.length && verdict === undefined; i++) {
      verdict = this.measure(parts[i] ?? '', isFlat);
    }
    return verdict;
  }

  measure(doc: Doc, isFlat: boolean): boolean | undefined {
    if (typeof doc === 'string') return doc === '' ? undefined : this.take(widthOf(doc));
    if (Array.isArray(doc)) return this.measureFrom(doc, 0, isFlat);
    const { contents } = doc;
    switch (doc.type) {
      case 'hardline':
      case 'literalline':
        return true;
      case 'line':
      case 'softline':
        this.owesSpace ||= doc.type === 'line';
        return isFlat ? undefined : true;
      case 'group':
        return doc.breaks && this.mustBeFlat
          ? false
          : this.measure(contents, isFlat && !doc.breaks);
      case 'if-break': {
        const isBroken = doc.id ? this.brokenGroups.has(doc.id) : !isFlat;
        return this.measure(isBroken ? contents : doc.other, isFlat);
      }
      case 'fill':
        return this.measureFrom(Array.isArray(contents) ? contents : [], doc.count, isFlat);
      case 'room':
        return this.take(doc.count) ?? this.take(1 - doc.count);
      case 'line-suffix':
        return undefined;
      default:
        return this.measure(contents, isFlat);
    }
  }

  private take(width: number): false | undefined {
    this.room -= width + Number(this.owesSpace);
    this.owesSpace = false;
    return this.room < 0 ? false : undefined;
  }
}

function widened({ text, width, root }: Margin, more: string, columns: number): Margin {
  return { text: text + more, width: width + columns, root };
}

function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  return end === text.length ? text : text.slice(0, end);
}

const BEYOND_ASCII = /[^ -~]/;
const NO_WIDTH = /[\p{Cc}\u0300-\u036f\ufe00-\ufe0f]/gu;
const DOUBLE_WIDTH =
  /[\p{sc=Han}\p{Emoji_Presentation}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60\uffe0-\uffe6]/gu;

/** In the columns of an editor. */
function widthOf(text: string): number {
  if (!BEYOND_ASCII.test(text)) return text.length;
  return [...text.replace(NO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}
