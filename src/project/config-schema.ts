// Checks a value against the few keywords of JSON Schema that ktify.config.schema.json uses. A full
// validator would take longer to load than linting a file does.

export interface Schema {
  readonly type?: string;
  readonly enum?: readonly string[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema | boolean;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  object: 'an object',
  array: 'a list',
  string: 'a string',
  boolean: 'true or false',
};

/** One sentence for each fault. `path` names the value, and is empty for the whole. */
export function validate(value: unknown, schema: Schema, path = ''): string[] {
  const subject = path ? `"${path}"` : 'The whole';
  if (schema.enum && !schema.enum.includes(value as string)) {
    return [`${subject} must be one of: ${schema.enum.join(', ')}.`];
  }
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  if (schema.type && schema.type !== type)
    return [`${subject} must be ${TYPE_NAMES[schema.type]}.`];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => validate(item, schema.items ?? {}, `${path}[${index}]`));
  }
  if (type !== 'object') return [];

  const known = schema.propertyNames?.enum ?? Object.keys(schema.properties ?? {});
  const other = typeof schema.additionalProperties === 'object' ? schema.additionalProperties : {};
  return Object.entries(value as object).flatMap(([key, item]) => {
    const inner = path ? `${path}.${key}` : key;
    if (!known.includes(key)) return [`Unknown key "${inner}".${didYouMean(key, known)}`];
    return validate(item, schema.properties?.[key] ?? other, inner);
  });
}

/** A sentence with a space before it, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const [best] = candidates
    .map((candidate) => ({ candidate, distance: editDistance(plain(word), plain(candidate)) }))
    .sort((a, b) => a.distance - b.distance);
  return best && best.distance <= Math.max(2, word.length / 3)
    ? ` Did you mean "${best.candidate}"?`
    : '';
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, character] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const substitution = (row[j] ?? 0) + Number(character !== b[j]);
      next.push(Math.min(substitution, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
