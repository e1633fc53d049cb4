// Prepares the few places where java-parser's grammar differs from Java 25's.
import type { Token } from './cst.js';
import { tokenType } from './token-types.js';

export function adaptTokens(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    if (token.image === 'case') markLabelEnd(tokens, index);
    else if (token.image === 'super' && next?.image === '(') {
      // `outer.super(…)` then reads as a method call, whatever expression `outer` is.
      if (tokens[index - 1]?.image === '.' || isQualifiedTypeArguments(tokens, index - 1)) {
        tokens[index] = retyped(token, 'Identifier');
      }
    } else if (token.image === 'module' && tokens[index - 1]?.image === 'import') {
      // `import module a.b` has the shape of a static import.
      if (next?.image !== '.') tokens[index] = retyped(token, 'Static');
    }
  });
}

function retyped(token: Token, name: string): Token {
  const type = tokenType(name);
  return { ...token, name, tokenType: type, tokenTypeIdx: type.tokenTypeIdx };
}

/** Whether `.<T>` ends at this token. */
function isQualifiedTypeArguments(tokens: readonly Token[], last: number): boolean {
  let depth = 0;
  for (let index = last; index >= 0; index--) {
    const image = tokens[index]?.image;
    if (image === '>') depth++;
    else if (image === '<') depth--;
    if (depth === 0 || image === ';') return image === '<' && tokens[index - 1]?.image === '.';
  }
  return false;
}

/** In `case A a when b -> …`, the grammar would take `b -> …` for a lambda. */
function markLabelEnd(tokens: readonly Token[], start: number): void {
  let conditionals = 0;
  for (let index = start + 1, token = tokens[index]; token; token = tokens[++index]) {
    if (token.closer >= 0) index = token.closer;
    else if (token.image === '?' && !/^[<,]$/.test(tokens[index - 1]?.image ?? '')) conditionals++;
    else if (token.image === 'case' || (token.image === ':' && conditionals-- === 0)) return;
    else if (token.image === '->') {
      token.endsLabel = true;
      return;
    }
  }
}
