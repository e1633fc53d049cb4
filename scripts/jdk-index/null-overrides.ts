/**
 * Where the wording of the Javadoc misleads. A key is a class, a class and a method name, or those
 * with the start of a descriptor; the longest key that matches wins. Overriding methods with no
 * `@return` of their own follow.
 */
export const NULL_OVERRIDES: Readonly<Record<string, boolean>> = {
  // Null is a normal result, though the Javadoc does not say so plainly.
  'java/lang/reflect/Field.get(': true,
  'java/lang/reflect/Method.invoke(': true,
  'java/lang/reflect/Array.get(': true,
  'java/lang/reflect/InvocationHandler.invoke(': true,
  'java/lang/Throwable.getLocalizedMessage(': true,
  'java/lang/reflect/InvocationTargetException.getCause(': true,
  'java/net/URL.getAuthority(': true,
  'java/net/URLConnection.guessContentTypeFromName(': true,
  'java/util/Scanner.findInLine(': true,
  'java/util/Scanner.findWithinHorizon(': true,

  // The null in the text is not the result.
  'java/lang/ClassLoader.defineClass(': false,
  'java/lang/ModuleLayer.defineModules(': false,
  'java/lang/Process.get': false,
  'java/lang/ProcessBuilder.redirect': false,
  'java/lang/ScopedValue$CallableOp.call(': false,
  'java/lang/Throwable.toString(': false,
  'java/net/URLConnection.getContent()': false,
  'java/text/MessageFormat.getFormatsByArgumentIndex(': false,
  'java/util/Comparator.nulls': false,
  'java/util/ResourceBundle.getBundle(': false,
  'java/util/ResourceBundle.handleKeySet(': false,
  'java/util/ResourceBundle$Control.getNoFallbackControl(': false,
  'java/util/Spliterators.empty': false,
  'java/util/concurrent/ExecutorService.submit(': false,
  'java/util/concurrent/Executors.callable(': false,
  'java/util/concurrent/ForkJoinPool.schedule(': false,
  'java/util/concurrent/ForkJoinPool.submit(': false,
  'java/util/concurrent/ForkJoinTask.adapt': false,
  'java/util/concurrent/ScheduledExecutorService.schedule(': false,
  'java/util/concurrent/StructuredTaskScope.': false,
  'java/util/concurrent/StructuredTaskScope$Joiner.await': false,
  'java/util/concurrent/SynchronousQueue.spliterator(': false,
  'java/util/stream/Collectors.': false,

  // Null only in a state that working code does not reach.
  'java/io/File.listRoots(': false,
  'java/util/regex/Matcher.group()': false,

  // Null comes back only if the caller passed it in.
  'java/lang/Class.cast(': false,
  'java/util/Optional.': false,
  'java/util/Objects.': false,
};
