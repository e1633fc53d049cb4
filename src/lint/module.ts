// The Kotlin around the files that are linted. A file is parsed and bound only when a name leads to it.
import type * as K from '../kotlin/ast.js';
import { Binding, type BindOptions, BindError } from '../kotlin/binder/bind.js';
import { append } from '../kotlin/binder/model.js';
import type { KotlinSymbol } from '../kotlin/symbols.js';
import type { Surroundings } from '../rules/engine/surroundings.js';
import { Document } from './document.js';

/** One binding of the documents as they now are. */
export class Module implements Surroundings {
  /** The documents that have been parsed. */
  readonly byFile = new Map<K.File, Document>();
  private readonly binding: Binding;
  private readonly byPackage = new Map<string, Document[]>();
  private readonly bound = new Set<K.File>();
  private readonly answers = new Map<string, readonly K.File[]>();

  /** Binds `first`, and throws a `BindError` if it cannot. `documents` hold those too. */
  constructor(
    first: readonly Document[],
    private readonly documents: readonly Document[],
    options: BindOptions,
  ) {
    for (const document of documents) {
      for (const name of document.outline.packages) append(this.byPackage, name, document);
    }
    const files = this.parsed(first);
    this.binding = new Binding(files, options, {
      packageRoots: [...this.byPackage.keys()].map((name) => name.split('.')[0] ?? ''),
      declaring: (qualifiedName) => {
        const dot = qualifiedName.lastIndexOf('.');
        return this.hasMore
          ? this.declaring(qualifiedName.slice(dot + 1), qualifiedName.slice(0, Math.max(dot, 0)))
          : [];
      },
    });
    for (const file of files) this.bound.add(file);
    this.binding.bind(files);
  }

  get hasMore(): boolean {
    return this.bound.size < this.documents.length;
  }

  fileDeclaring(symbol: KotlinSymbol): readonly K.File[] {
    const file = this.binding.fileOf(symbol);
    return file ? this.bind([file]) : [];
  }

  filesDeclaring(name: string, packageName?: string): readonly K.File[] {
    return this.answer(`${packageName ?? '*'} ${name}`, () => this.declaring(name, packageName));
  }

  filesOverriding(name: string): readonly K.File[] {
    return this.answer(`override ${name}`, () =>
      this.parsed(this.documents.filter(({ outline }) => outline.overrides(name))),
    );
  }

  filesMentioning(name: string): readonly K.File[] {
    return this.answer(name, () =>
      this.parsed(this.documents.filter(({ outline }) => outline.mentions(name))),
    );
  }

  private declaring(name: string, packageName: string | undefined): K.File[] {
    const candidates =
      packageName === undefined ? this.documents : (this.byPackage.get(packageName) ?? []);
    const files = this.parsed(candidates.filter(({ outline }) => outline.declares(name)));
    return files.filter(
      (file) => packageName === undefined || (file.package?.name ?? '') === packageName,
    );
  }

  private answer(question: string, find: () => K.File[]): readonly K.File[] {
    let files = this.answers.get(question);
    if (!files) this.answers.set(question, (files = this.bind(find())));
    return files;
  }

  private parsed(documents: readonly Document[]): K.File[] {
    return documents
      .filter((document) => !document.parseError)
      .map((document) => {
        this.byFile.set(document.file, document);
        return document.file;
      });
  }

  /** A file that the binder fails on stays partly unresolved, and is told of when it is linted itself. */
  private bind(files: K.File[]): K.File[] {
    for (const file of files.filter((each) => !this.bound.has(each))) {
      try {
        this.binding.bind([file]);
      } catch (error) {
        if (!(error instanceof BindError)) throw error;
      }
      this.bound.add(file);
    }
    return files;
  }
}
