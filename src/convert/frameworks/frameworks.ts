// The questions that inference asks of the framework tables.
export {
  isAlwaysSupplied,
  isGivenMissingValues,
  isRepository,
  isTrustedResult,
  mayFindNothing,
  platformNullness,
  receivesNull,
} from './arguments.js';
export {
  givesManagedCollection,
  holdsManagedCollection,
  isBound,
  isSerialized,
  skipsInitializers,
} from './data-classes.js';
export { isInjected } from './late-fields.js';
export { givesNullBox, isMatcher } from './matchers.js';
export { isDeclaredNullable } from './unresolved.js';
