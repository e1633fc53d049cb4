// Questions to a parsed POM.
import type { Coordinates } from './repositories.js';

export type Xml = unknown;

/** The elements at a path of names, at each step all of that name. */
export function select(xml: Xml, path: string): Xml[] {
  return path
    .split('/')
    .reduce<Xml[]>(
      (nodes, name) =>
        nodes.flatMap((node) => (node as Record<string, Xml> | undefined)?.[name] ?? []),
      [xml],
    );
}

export function textAt(xml: Xml, path: string): string | undefined {
  const [found] = select(xml, path);
  return typeof found === 'string' && found !== '' ? found : undefined;
}

/** Puts in the values of properties. */
export type Expand = (text: string | undefined) => string | undefined;

export function coordinatesOf(xml: Xml, expand: Expand): Coordinates {
  return {
    group: expand(textAt(xml, 'groupId')) ?? '',
    artifact: expand(textAt(xml, 'artifactId')) ?? '',
    version: expand(textAt(xml, 'version')),
  };
}
