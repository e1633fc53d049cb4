export interface Metrics {
  /** Lines that hold something besides comments. */
  readonly codeLines: number;
  readonly notNullAssertions: number;
}

const TEXT_OR_COMMENT = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g;
const TEMPLATE = /(?<!\\)\$\{[^}]*\}?/g;

/** For Java and Kotlin alike. */
export function measure(texts: readonly string[]): Metrics {
  const code = texts.map((text) => text.replace(TEXT_OR_COMMENT, codeIn)).join('\n');
  return {
    codeLines: code.split('\n').filter((line) => line.trim() !== '').length,
    notNullAssertions: code.split('!!').length - 1,
  };
}

function codeIn(token: string): string {
  if (token.startsWith('/')) return token.includes('\n') ? '\n' : '';
  return token
    .split('\n')
    .map((line) => `"${line.match(TEMPLATE)?.join('') ?? ''}"`)
    .join('\n');
}
