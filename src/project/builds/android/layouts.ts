// Reads what a view binding needs of a module's layouts.
import { basename, join } from 'node:path';
import { listOptional, readOptional } from '../../files.js';

export interface LayoutView {
  /** A qualified class, or for an `<include>` the name of its layout. */
  readonly type: { readonly view: string } | { readonly layout: string };
  /** Some configuration of the layout lacks it. */
  readonly isOptional: boolean;
}

export interface Layout {
  readonly name: string;
  readonly rootType: string;
  /** Its root is `<merge>`, so it can only be inflated into a parent. */
  readonly isMerge: boolean;
  /** Its root is `<layout>`. */
  readonly usesDataBinding: boolean;
  /** By id. */
  readonly views: ReadonlyMap<string, LayoutView>;
  /** By name, the types of its data-binding variables. */
  readonly variables: ReadonlyMap<string, string>;
}

const VIEW = 'android.view.View';
const ELEMENT = /<([\w.]+)((?:\s+[\w:.]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*\/?>/g;
const NOT_A_VIEW = /^(layout|data|variable|import|requestFocus|tag)$/;

interface Element {
  readonly tag: string;
  attribute(name: string): string | undefined;
}

export function readLayouts(resourceFolders: readonly string[]): Layout[] {
  const configurations = new Map<string, Element[][]>();
  for (const res of resourceFolders) {
    for (const folder of listOptional(res).filter((name) => /^layout(-|$)/.test(name))) {
      for (const file of listOptional(join(res, folder)).filter((name) => name.endsWith('.xml'))) {
        const name = basename(file, '.xml');
        const elements = elementsOf(readOptional(join(res, folder, file)) ?? '');
        configurations.set(name, [...(configurations.get(name) ?? []), elements]);
      }
    }
  }
  return [...configurations]
    .filter(
      ([, all]) => !all.some(([root]) => root?.attribute('tools:viewBindingIgnore') === 'true'),
    )
    .map(([name, all]) => layoutOf(name, all));
}

function elementsOf(xml: string): Element[] {
  return [...xml.replace(/<!--[^]*?-->/g, '').matchAll(ELEMENT)].map(
    ([, tag = '', attributes = '']) => ({
      tag,
      attribute: (name) =>
        new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(attributes)?.[2],
    }),
  );
}

function layoutOf(name: string, configurations: readonly Element[][]): Layout {
  const trees = configurations.map((all) => all.filter(({ tag }) => !NOT_A_VIEW.test(tag)));
  const idOf = (element: Element): string | undefined =>
    /^@\+?(?:android:)?id\/([\w.]+)$/.exec(element.attribute('android:id') ?? '')?.[1];
  const views = new Map<string, LayoutView>();
  for (const element of trees.flat()) {
    const id = idOf(element);
    if (!id || views.has(id) || element.tag === 'fragment') continue;
    const namesakes = trees.map((tree) => tree.find((each) => idOf(each) === id));
    const included =
      element.tag === 'include' && /\w+$/.exec(element.attribute('layout') ?? '')?.[0];
    views.set(id, {
      type: included ? { layout: included } : { view: commonClass(namesakes) },
      isOptional: namesakes.includes(undefined),
    });
  }
  const variables = configurations.flat().filter(({ tag }) => tag === 'variable');
  return {
    name,
    rootType: commonClass(trees.map(([root]) => root)),
    isMerge: trees.some(([root]) => root?.tag === 'merge'),
    usesDataBinding: configurations.some(([root]) => root?.tag === 'layout'),
    views,
    variables: new Map(
      variables.map((each) => [
        each.attribute('name') ?? '',
        (each.attribute('type') ?? 'Object').replaceAll('&lt;', '<').replaceAll('&gt;', '>'),
      ]),
    ),
  };
}

/** Where the configurations disagree, the binding has a plain view. */
function commonClass(elements: readonly (Element | undefined)[]): string {
  const [first = VIEW, ...others] = new Set(
    elements.flatMap((each) => (each ? classOf(each) : [])),
  );
  return others.length > 0 ? VIEW : first;
}

function classOf(element: Element): string {
  const tag = element.tag === 'view' ? (element.attribute('class') ?? VIEW) : element.tag;
  if (tag.includes('.')) return tag.replaceAll('$', '.');
  if (/^(merge|include|fragment)$/.test(tag)) return VIEW;
  if (/^(View|ViewGroup|ViewStub|SurfaceView|TextureView)$/.test(tag)) return `android.view.${tag}`;
  return tag === 'WebView' ? 'android.webkit.WebView' : `android.widget.${tag}`;
}
