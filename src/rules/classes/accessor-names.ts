// The names of a property and of its accessors on the JVM.

function capitalize(name: string): string {
  return name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** `URLString` gives `urlString`, as in Kotlin's view of a Java getter. */
export function decapitalize(name: string): string {
  const capitals = /^[A-Z]+(?=s(?![a-z]))|^[A-Z]+?(?=[A-Z][a-z])|^[A-Z]+/;
  return name.replace(capitals, (letters) => letters.toLowerCase());
}

function keepsPrefix(property: string): boolean {
  return /^is[^a-z]/.test(property);
}

/** The property that a function of this name would be the getter of. */
export function propertyNameOf(getter: string): string | undefined {
  if (/^is[A-Z]/.test(getter)) return getter;
  return /^get[A-Z]/.test(getter) ? decapitalize(getter.slice(3)) : undefined;
}

export function setterNameOf(getter: string): string {
  return `set${capitalize(getter.replace(/^(get|is)(?=[^a-z])/, ''))}`;
}

export function jvmGetterName(property: string): string {
  return keepsPrefix(property) ? property : `get${capitalize(property)}`;
}

export function jvmSetterName(property: string): string {
  return setterNameOf(jvmGetterName(property));
}

/** Whether a field is, by its name, the storage of a property: `mName`, `_name`, `open` for `isOpen`. */
export function isStorageName(field: string, property: string): boolean {
  const stem = (name: string): string =>
    name.replace(/^(_+|(is|[ms])(?=[A-Z]))+|_$/g, '').toLowerCase();
  return stem(field) === stem(property);
}

/** The name says that calling it does something. */
export function isActionName(getter: string): boolean {
  return /^get(And|Or|Next|New|Random)([A-Z]|$)/.test(getter);
}
