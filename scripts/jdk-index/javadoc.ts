// Finds the documented methods of a JDK source file. It only follows braces and declaration
// headers, which is enough for code that is known to compile, and far quicker than parsing.

export interface DocumentedMethod {
  /** The binary name without the package, such as `Map$Entry`. */
  readonly owner: string;
  readonly name: string;
  /** Simple names without type arguments, with `[]` for each dimension. */
  readonly parameterTypes: readonly string[];
  readonly doc: string;
}

const TOKEN =
  /\/\*[^]*?\*\/|(?:\/\/\/.*\s*)+|\/\/.*|"""[^]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[{}();]|[^{}();"'/]+|\//g;
const ANNOTATION = /@(?!interface\b)[\w.]+(\s*\([^()]*\))?/g;

export function findDocumentedMethods(source: string): DocumentedMethod[] {
  const methods: DocumentedMethod[] = [];
  /** For each open brace, the class whose body it opens. */
  const scopes: (string | undefined)[] = [];
  let header = '';
  let doc = '';
  let parentheses = 0;
  for (const [token] of source.matchAll(TOKEN)) {
    if (token.startsWith('/**') || token.startsWith('///')) doc = token;
    if (/^(\/[/*]|["'])/.test(token)) continue;
    if (token === '(') parentheses++;
    if (token === ')') parentheses--;
    if (parentheses > 0 || !'{};'.includes(token)) {
      header += token;
      continue;
    }
    const declaration = header.replace(ANNOTATION, ' ');
    const className = /\b(?:class|interface|enum|record)\s+(\w+)/.exec(declaration)?.[1];
    if (doc && !className && !scopes.includes(undefined)) {
      const method = parseHeader(declaration);
      if (method) methods.push({ owner: scopes.join('$'), ...method, doc });
    }
    if (token === '{') scopes.push(className);
    if (token === '}') scopes.pop();
    header = doc = '';
  }
  return methods;
}

function parseHeader(header: string): { name: string; parameterTypes: string[] } | undefined {
  let erased = header;
  while (/<[^<>]*>/.test(erased)) erased = erased.replace(/<[^<>]*>/g, ' ');
  const [, name, parameters = ''] = /^[^=(]*?(\w+)\s*\(([^)]*)\)/.exec(erased) ?? [];
  if (name === undefined) return undefined;
  const parameterTypes = (parameters.trim() ? parameters.split(',') : []).map((parameter) => {
    const dimensions = parameter.match(/\[|\.\.\./g)?.length ?? 0;
    return (parameter.match(/\w+/g)?.at(-2) ?? '') + '[]'.repeat(dimensions);
  });
  return { name, parameterTypes };
}
