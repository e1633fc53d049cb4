import type { Framework } from '../framework.js';

const IN_RX = 'io.reactivex.rxjava3';

/** What all the kinds of source have. `self` is the class with its type arguments. */
const common = (self: string): string => `
  subscribeOn(Scheduler!): ${self}!; observeOn(Scheduler!): ${self}!; doFinally(Action!): ${self}!
  doOnError(Consumer<in Throwable>!): ${self}!; doOnSubscribe(Consumer<in Disposable>!): ${self}!
  subscribe(): Disposable!`;

const source = (name: string, hook: string): string => `
abstract class ${name}<T!>
  ${common(`${name}<T>`)}
  static <T!> just(T): ${name}<T>!; static <T!> fromCallable(Callable<out T>!): ${name}<T>!
  <R!> map(Function<in T, out R>!): ${name}<R>!; ${hook}(Consumer<in T>!): ${name}<T>!
  subscribe(Consumer<in T>!): Disposable!; subscribe(Consumer<in T>!, Consumer<in Throwable>!): Disposable!
  ${name === 'Single' ? '' : 'subscribe(Consumer<in T>!, Consumer<in Throwable>!, Action!): Disposable!'}
  ${name === 'Single' ? '' : `filter(Predicate<in T>!): ${name}<T>!`}`;

export const RXJAVA: Framework = {
  packages: [`${IN_RX}.`],
  sketches: `
    import java.util.concurrent: Callable
    package ${IN_RX}.functions
    fun interface Action
      run()
    fun interface Consumer<T!>
      accept(T)
    fun interface Function<T!, R!>
      apply(T): R
    fun interface Predicate<T!>
      test(T): boolean
    package ${IN_RX}.disposables
    interface Disposable
      dispose(); isDisposed(): boolean
    package ${IN_RX}.core
    abstract class Scheduler
    ${source('Single', 'doOnSuccess')}
    ${source('Maybe', 'doOnSuccess')}
    ${source('Observable', 'doOnNext')}
    ${source('Flowable', 'doOnNext')}
    abstract class Completable
      ${common('Completable')}
      static fromAction(Action!): Completable!
      subscribe(Action!): Disposable!; subscribe(Action!, Consumer<in Throwable>!): Disposable!
  `,
};
