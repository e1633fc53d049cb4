const HARD_KEYWORDS: ReadonlySet<string> = new Set(
  `as break class continue do else false for fun if in interface is null object package return super
  this throw true try typealias typeof val var when while`.split(/\s+/),
);

const IDENTIFIER = /^(?!_+$)[\p{L}_][\p{L}\p{Nd}_]*$/u;

/** Whether the name can be written without backticks. */
export function isPlainName(name: string): boolean {
  return IDENTIFIER.test(name) && !HARD_KEYWORDS.has(name);
}

export function printName(name: string): string {
  return isPlainName(name) ? name : `\`${name}\``;
}

/** A package, an import or a qualified type. */
export function printDottedName(name: string): string {
  if (!name.includes('.')) return printName(name);
  return name
    .split('.')
    .map((part) => (part === '*' ? part : printName(part)))
    .join('.');
}

/** The `@label` of a jump, `this` or `super`. */
export function printLabelUse(label: string | undefined): string {
  return label === undefined ? '' : `@${printName(label)}`;
}

export function printLabel(label: string | undefined): string {
  return label === undefined ? '' : `${printName(label)}@ `;
}
