/** The entities that Javadoc commonly has. Markdown shows any other by itself. */
const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  commat: '@',
  num: '#',
  ast: '*',
  sol: '/',
  lbrace: '{',
  rbrace: '}',
  le: '≤',
  ge: '≥',
  ne: '≠',
  minus: '−',
  plusmn: '±',
  times: '×',
  middot: '·',
  infin: '∞',
  pi: 'π',
  rarr: '→',
  larr: '←',
  ndash: '–',
  mdash: '—',
  hellip: '…',
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
  sect: '§',
  copy: '©',
  reg: '®',
  trade: '™',
};

const MAX_CODE_POINT = 0x10ffff;

export function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]+|#\d+|\w+);/gi, (entity, name: string) => {
    if (!name.startsWith('#')) return Object.hasOwn(ENTITIES, name) ? `${ENTITIES[name]}` : entity;
    const codePoint = Number(name.slice(1).replace(/^x/i, '0x'));
    const character = codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : '';
    return /^[^\p{C}\p{Zl}\p{Zp}]$/u.test(character) ? character : entity;
  });
}
