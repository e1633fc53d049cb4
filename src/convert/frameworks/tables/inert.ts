import type { Framework } from '../framework.js';
import { within } from './patterns.js';

const MARKERS = `
  com.google.common.annotations com.google.errorprone.annotations com.google.j2objc.annotations
  com.google.auto.service edu.umd.cs.findbugs.annotations lombok net.jcip.annotations
  (javax|jakarta).annotation.(Generated|CheckReturnValue|CheckFor*|Nonnegative|Parameters*|Will*)
  javax.annotation.(concurrent|meta|processing.Generated|OverridingMethodsMustInvokeSuper)
  org.apiguardian org.checkerframework org.codehaus.mojo.animal_sniffer org.intellij.lang
  org.jetbrains.annotations org.jspecify org.osgi.annotation
`;

const LOGGERS = `
  org.slf4j org.apache.commons.logging org.apache.log4j org.apache.logging.log4j.(Log*|message)
  com.google.common.flogger org.jboss.logging.Logger.(getLogger|trace*|debug*|info*|warn*|error*)
  org.tinylog timber.log
`;

const ASSERTIONS = `
  org.hamcrest !org.hamcrest.beans !org.hamcrest.*Matchers.(hasProperty|samePropertyValuesAs)
  com.google.common.truth org.awaitility org.opentest4j
`;

/** They hold or pass on a value, and look only at its `equals`, `hashCode` and `toString`. */
const CONTAINERS = `
  com.google.common.(base|cache|collect|graph|hash|io|math|primitives|util)
  com.github.benmanes.caffeine io.reactivex io.vavr it.unimi.dsi.fastutil kotlin kotlinx.coroutines
  org.apache.commons.(codec|collections*|io|lang*|math*|text) !org.apache.commons.lang*.reflect
  !org.apache.commons.lang*.builder.(Reflection*|*.reflection*)
  org.eclipse.collections org.reactivestreams reactor.(core|test|util) rx okio okhttp3
`;

/** Libraries that reflect on nothing that they are given. */
export const INERT: Framework = {
  packages: [],
  inert: within([MARKERS, LOGGERS, ASSERTIONS, CONTAINERS].join(' ')),
};
