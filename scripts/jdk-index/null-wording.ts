// Decides from a method's Javadoc whether it can return null.

/** Mentions of null that deny it, or that are about something other than the result. */
const IRRELEVANT = [
  /\b(non|not)[- ]?null\b/g,
  /\b(never|not|cannot|neither|nor)( ever)?( be| returns?| contains?| equal to)?( an?)? null\b/g,
  /\b(if|when|unless|whether) (?:(?!\bnull\b|\bthen\b|\breturn|\bresult\b)[^.,;])*\b(is|are|was|were|be)( \w+ or| either)? null\b/g,
  /"null"|'null'/g,
  /\bnull[- ](elements?|keys?|entries|arguments?|characters?|terminated|friendly|safe|layout)\b/g,
];

/** In the description, null is the result only where the sentence says so. */
const NULL_IS_RETURNED = [
  /\breturn(s|ed|ing)?( an?| the value| either)? null\b/,
  /\bnull( value| reference)? (is|will be|may be|should be|must be|can be|shall be)( \w+)? returned\b/,
  /\b(result|return value|returned value|value returned) (is|will be|may be|can be) null\b/,
  /^(returns?|gets?|retrieves|fetches)\b[^.]*\b(or|otherwise|else|possibly),? null\b/,
];

/** `inherit` where the comment leaves the result to the overridden method's. */
export function nullVerdict(doc: string): boolean | 'inherit' {
  const [description = '', ...tags] = doc
    .replace(/^\s*(\/\*\*|\*+\/?|\/\/\/)|\*\/$/gm, '')
    .split(/^\s*(?=@[a-zA-Z]+\b)/m);
  const inlineReturn = /\{@return\b((?:[^{}]|\{[^{}]*\})*)\}/.exec(description)?.[1];
  const returns = tags.find((tag) => tag.startsWith('@return')) ?? inlineReturn;
  if (returns !== undefined) {
    if (/\bnull\b/.test(relevantText(returns))) return true;
    if (/\b(never|not|non)[- ](be )?null\b/.test(plainText(returns))) return false;
  }
  const text = relevantText(description);
  if (NULL_IS_RETURNED.some((pattern) => pattern.test(text))) return true;
  return returns === undefined || returns.includes('@inheritDoc') ? 'inherit' : false;
}

function plainText(markup: string): string {
  return markup
    .replace(/<pre>[^]*?<\/pre>|\{@snippet[^]*?\n\s*\}/gi, ' ')
    .replace(/\{@\w+\s*|<\/?\w[^<>]*>|[{}`]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

function relevantText(markup: string): string {
  return IRRELEVANT.reduce((text, pattern) => text.replace(pattern, ' '), plainText(markup));
}
