// What type has this? `facts.typeOf` gives the type of an expression where it stands. These say
// what Kotlin would infer for it, or expect of it, after a fix.
export { branchValues } from './expression-types.js';
export { commonElementType, expectedType, isGeneric, standaloneType } from './inference.js';
