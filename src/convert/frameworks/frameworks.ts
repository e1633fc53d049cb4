// The questions that inference asks of the framework tables.
export { isAlwaysSupplied, isRepository, isTrustedResult, platformNullness } from './arguments.js';
export { isInjected } from './late-fields.js';
export { givesNullBox, isMatcher } from './matchers.js';
export { givesManagedCollection, holdsManagedCollection } from './persistence.js';
export { isDeclaredNullable } from './unresolved.js';
