// A declaration has one KDoc comment, so declarations that merge must merge theirs.
import type { Comment } from '../../text/comments.js';

interface Doc {
  readonly paragraphs: string[];
  readonly tags: string[];
}

/** The tag and, where it takes one, its subject. */
const TAG_HEAD = /^@(?:(?:param|property|throws|exception)\s+\S+|\w+)/;
/** Tags of which a declaration has one for each subject. */
const SINGLE_TAG = /^@(param|property|return|throws|constructor)\b/;

/** After "The name.", "Gets the name." and "Sets the name." say nothing new. */
const ACCESSOR_VERB = /^ (gets?|sets?|returns?) /;

function parse(comment: Comment): Doc {
  const doc: Doc = { paragraphs: [], tags: [] };
  let blocks = doc.paragraphs;
  let isOpen = false;
  let isInCode = false;
  for (const raw of comment.text.slice(3, -2).split('\n')) {
    const line = raw.replace(/^\s*(\* ?)?/, '').trimEnd();
    const startsTag = !isInCode && /^@\w/.test(line);
    if (startsTag) blocks = doc.tags;
    if (line === '' && !isInCode && blocks !== doc.tags) {
      isOpen = false;
    } else if (isOpen && !startsTag) {
      blocks.push(`${blocks.pop()}\n${line}`);
    } else {
      blocks.push(line);
      isOpen = true;
    }
    if (line.trimStart().startsWith('```')) isInCode = !isInCode;
  }
  return { paragraphs: doc.paragraphs, tags: doc.tags.map((tag) => tag.trimEnd()) };
}

function print({ paragraphs, tags }: Doc): string {
  const lines = [...paragraphs, tags.join('\n')].filter(Boolean).join('\n\n').split('\n');
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

/** Its words between spaces, without the articles. */
function wordsOf(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [text];
  return ` ${words.filter((word) => word !== 'the').join(' ')} `;
}

/** Whether one of the texts already says this, word for word. */
function isSaidIn(texts: readonly string[], text: string): boolean {
  const words = wordsOf(text).replace(ACCESSOR_VERB, ' ');
  return text === '' || texts.some((each) => wordsOf(each).includes(words));
}

function bodyOf(tag: string): string {
  return tag.replace(TAG_HEAD, '').trim();
}

function combine(docs: readonly Doc[]): Doc {
  const { paragraphs, tags }: Doc = { paragraphs: [], tags: [] };
  for (const doc of docs) {
    paragraphs.push(...doc.paragraphs.filter((each) => !isSaidIn(paragraphs, each)));
    for (const tag of doc.tags) {
      const head = TAG_HEAD.exec(tag)?.[0];
      const index = tags.findIndex((each) => TAG_HEAD.exec(each)?.[0] === head);
      const rival = SINGLE_TAG.test(tag) ? tags[index] : undefined;
      if (rival === undefined) {
        if (!tags.includes(tag)) tags.push(tag);
      } else if (isSaidIn([tag], bodyOf(rival))) {
        tags[index] = tag;
      } else if (!isSaidIn([rival], bodyOf(tag))) {
        tags[index] = `${rival}\n  ${bodyOf(tag)}`;
      }
    }
  }
  return { paragraphs, tags };
}

function absorbing(originals: readonly Comment[], text: string): Comment[] {
  const [first] = originals;
  if (!first) return [];
  if (originals.length === 1 && first.text === text) return [first];
  const absorbed = originals.flatMap((each) => [each, ...(each.absorbed ?? [])]);
  return [{ ...first, text, absorbed, startsLine: true, endsLine: true }];
}

type Comments = readonly Comment[] | undefined;

/** Plain comments stay as they are; the KDoc comments become one, which stands last. */
function merge(
  groups: readonly Comments[],
  compose: (docs: Comment[]) => string,
): Comment[] | undefined {
  const all = groups.flatMap((group) => group ?? []);
  const docs = all.filter((comment) => comment.style === 'doc');
  const plain = all.filter((comment) => comment.style !== 'doc');
  if (all.length === 0) return undefined;
  return docs.length === 0 ? plain : [...plain, ...absorbing(docs, compose(docs))];
}

export function mergeComments(...groups: Comments[]): Comment[] | undefined {
  return merge(groups, (docs) =>
    docs.length === 1 && docs[0] ? docs[0].text : print(combine(docs.map(parse))),
  );
}

function asSentence(text: string): string {
  const capitalized = text.replace(/^\p{Ll}(?=\p{Ll}*\b)/u, (letter) => letter.toUpperCase());
  return /[\p{L}\p{N}\]`)]$/u.test(capitalized) ? `${capitalized}.` : capitalized;
}

/** A property has no result and no parameter: what those tags add becomes prose. */
export function mergePropertyComments(...groups: Comments[]): Comment[] | undefined {
  return merge(groups, (comments) => {
    // A doc that only said `{@inheritDoc}` has no text, and is not printed.
    if (comments.every(({ text }) => text === '')) return '';
    const isAboutValue = (tag: string): boolean => /^@(return|param)\b/.test(tag);
    const docs = comments.map(parse);
    const [only] = comments;
    if (only && comments.length === 1 && !docs[0]?.tags.some(isAboutValue)) return only.text;
    const asProse = docs.flatMap(({ paragraphs, tags }) => [
      { paragraphs, tags: tags.filter((tag) => !isAboutValue(tag)) },
      { paragraphs: tags.filter(isAboutValue).map(bodyOf).map(asSentence), tags: [] },
    ]);
    return print(combine(asProse));
  });
}

/** Left as tags, `@since` and `@deprecated` would speak of the class. */
function asConstructorTags({ paragraphs, tags }: Doc): Doc {
  const isOwn = (tag: string): boolean => /^@(since|deprecated)\b/.test(tag);
  const text = [...paragraphs, ...tags.filter(isOwn).map((tag) => asSentence(tag.slice(1)))];
  const lead = text.length > 0 ? [`@constructor ${text.join('\n\n')}`] : [];
  return { paragraphs: [], tags: [...lead, ...tags.filter((tag) => !isOwn(tag))] };
}

/** What the shorter overload's KDoc adds holds only when the arguments are left out, and says so. */
export function mergeOverloadComments(
  ofTarget: Comments,
  ofShorter: Comments,
  omitted: readonly string[],
): Comment[] | undefined {
  return merge([ofTarget, ofShorter], (comments) => {
    const [own, added] = comments.map(parse);
    if (!own || !added) return comments[0]?.text ?? '';
    const [first, ...rest] = added.paragraphs.filter((each) => !isSaidIn(own.paragraphs, each));
    const names = omitted.map((name) => `[${name}]`).join(', ');
    const paragraphs = first ? [`Without ${names}: ${first}`, ...rest] : [];
    return print(combine([own, { paragraphs, tags: added.tags }]));
  });
}

/** The comments of a class with those of its primary constructor, under `@constructor`. */
export function mergeConstructorComments(
  ofClass: Comments,
  ofConstructor: Comments,
): Comment[] | undefined {
  return merge([ofClass, ofConstructor], (comments) => {
    const docs = comments.map((comment): Doc => {
      const doc = parse(comment);
      return ofConstructor?.includes(comment) ? asConstructorTags(doc) : doc;
    });
    const [only] = comments;
    return only && comments.length === 1 && ofClass?.includes(only)
      ? only.text
      : print(combine(docs));
  });
}

/** The comments with `@param old` renamed, or nothing when none of them has it. */
export function renameDocTag(
  comments: Comments,
  renames: ReadonlyMap<string, string>,
): Comment[] | undefined {
  const renamed = comments?.flatMap((comment) => {
    if (comment.style !== 'doc') return [comment];
    const text = comment.text.replace(
      /(@(?:param|property)\s+)(\w+)/g,
      (_, tag: string, name: string) => tag + (renames.get(name) ?? name),
    );
    return absorbing([comment], text);
  });
  return renamed?.some((comment, index) => comment !== comments?.[index]) ? renamed : undefined;
}
