// Members of the other mapped types that Kotlin hides, or gives another meaning.

import { ifNonNull, type Guarded, type TemplateTable } from './template.js';

/** A deque has these members for itself, and Kotlin calls them as they are. */
const unlessDeque = (kotlin: string): Guarded => ({
  kotlin,
  when: (facts) => !facts.receiverIs('java.util.Deque'),
});

export const COLLECTION_TEMPLATES: TemplateTable = {
  'java.util.List': {
    'sort(Comparator)': [ifNonNull('self.sortWith(a)'), 'Collections.sort(self, aOrNull)'],
    'getFirst()': unlessDeque('self.first()'),
    'getLast()': unlessDeque('self.last()'),
    'reversed()': unlessDeque('self.asReversed()'),
  },
  'java.util.Arrays': {
    // Spreading would copy the array, and the list must write through to it.
    'asList(Object[])': {
      kotlin: 'a.asList()',
      when: ({ call }) => call.resolved?.isVarargsCall === false,
    },
  },
  'java.lang.CharSequence': { 'isEmpty()': 'self.isEmpty()' },
  'java.lang.Enum': { 'getDeclaringClass()': 'self.declaringJavaClass' },
  'java.lang.annotation.Annotation': { 'annotationType()': 'self.annotationClass.java' },
};

/** Members of `Object` and the boxes that only a cast to the Java class reveals. */
export const HIDDEN_MEMBERS: ReadonlySet<string> = new Set([
  'java.lang.Object.wait',
  'java.lang.Object.notify',
  'java.lang.Object.notifyAll',
  'java.lang.CharSequence.getChars',
  'java.lang.Enum.describeConstable',
  'java.util.Collection.toArray',
  'java.util.List.toArray',
  'java.util.Set.toArray',
]);
