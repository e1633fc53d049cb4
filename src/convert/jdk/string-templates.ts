// java.lang.String. Kotlin's namesakes of `split`, `trim`, `replaceAll` and the casing methods differ.
import type * as J from '../../java/ast.js';
import { isString } from '../program/java-types.js';
import { ifArgument, ifReorderable, type Guarded, type TemplateTable } from './template.js';

const isRootLocale = (arg: J.Expr): boolean => arg.kind === 'FieldAccess' && arg.name === 'ROOT';
const isNonEmptyConstant = ({ constant }: J.Expr): boolean =>
  typeof constant === 'string' && constant !== '';

/** Every JVM has these, so the checked exception that Java declares cannot occur. */
const isStandardCharset = ({ constant }: J.Expr): boolean =>
  typeof constant === 'string' && /^(UTF-?(8|16(BE|LE)?)|US-ASCII|ISO-8859-1)$/i.test(constant);

const ifStrings = (kotlin: string): Guarded => ({
  kotlin,
  when: ({ call }) => call.args.every(({ type }) => isString(type)),
});

const ifListed = (kotlin: string): Guarded => ({
  kotlin,
  when: (facts) => facts.call.resolved?.isVarargsCall === true && facts.canReorder(),
});

export const STRING_TEMPLATES: TemplateTable = {
  'java.lang.String': {
    'isEmpty()': 'self.isEmpty()',
    'isBlank()': 'self.all { Character.isWhitespace(it) }',
    'substring(int)': 'self.substring(a)',
    'substring(int,int)': 'self.substring(a, b)',
    'indexOf(char)': 'self.indexOf(a)',
    'indexOf(char,int)': 'self.indexOf(a, b)',
    'indexOf(String)': 'self.indexOf(a)',
    'indexOf(String,int)': 'self.indexOf(a, b)',
    'lastIndexOf(char)': 'self.lastIndexOf(a)',
    'lastIndexOf(char,int)': 'self.lastIndexOf(a, b)',
    'lastIndexOf(String)': [
      ifArgument(0, isNonEmptyConstant, 'self.lastIndexOf(a)'),
      'self.lastIndexOf(a, Int.MAX_VALUE)',
    ],
    'lastIndexOf(String,int)': 'self.lastIndexOf(a, b)',
    'contains(CharSequence)': [ifStrings('self.contains(a)'), 'self.contains(a.toString())'],
    'startsWith(String)': 'self.startsWith(a)',
    'startsWith(String,int)': 'self.startsWith(a, b)',
    'endsWith(String)': 'self.endsWith(a)',
    'equalsIgnoreCase(String)': 'self.equals(aOrNull, ignoreCase = true)',
    'compareToIgnoreCase(String)': 'self.compareTo(a, ignoreCase = true)',
    'contentEquals(CharSequence)': 'self.contentEquals(a)',
    'contentEquals(StringBuffer)': 'self.contentEquals(a)',
    'regionMatches(int,String,int,int)': 'self.regionMatches(a, b, c, d)',
    'regionMatches(boolean,int,String,int,int)': ifReorderable(
      'self.regionMatches(b, c, d, e, ignoreCase = a)',
    ),
    'toLowerCase()': 'self.lowercase(Locale.getDefault())',
    'toUpperCase()': 'self.uppercase(Locale.getDefault())',
    'toLowerCase(Locale)': [ifArgument(0, isRootLocale, 'self.lowercase()'), 'self.lowercase(a)'],
    'toUpperCase(Locale)': [ifArgument(0, isRootLocale, 'self.uppercase()'), 'self.uppercase(a)'],
    'trim()': "self.trim { it <= ' ' }",
    'strip()': 'self.trim { Character.isWhitespace(it) }',
    'stripLeading()': 'self.trimStart { Character.isWhitespace(it) }',
    'stripTrailing()': 'self.trimEnd { Character.isWhitespace(it) }',
    'replace(char,char)': 'self.replace(a, b)',
    'replace(CharSequence,CharSequence)': [
      ifStrings('self.replace(a, b)'),
      'self.replace(a.toString(), b.toString())',
    ],
    'replaceAll(String,String)': 'self.replace(a.toRegex(), b)',
    'replaceFirst(String,String)': 'self.replaceFirst(a.toRegex(), b)',
    'matches(String)': 'self.matches(a.toRegex())',
    'split(String)': ifReorderable('a.toPattern().split(self)'),
    'split(String,int)': ifReorderable('a.toPattern().split(self, b)'),
    'concat(String)': 'self + a',
    'repeat(int)': 'self.repeat(a)',
    'intern()': 'self.intern()',
    'toCharArray()': 'self.toCharArray()',
    'getChars(int,int,char[],int)': ifReorderable('self.toCharArray(c, d, a, b)'),
    'getBytes()': 'self.toByteArray(Charset.defaultCharset())',
    'getBytes(Charset)': 'self.toByteArray(a)',
    'getBytes(String)': ifArgument(0, isStandardCharset, 'self.toByteArray(charset(a))'),
    'codePointAt(int)': 'self.codePointAt(a)',
    'codePointBefore(int)': 'self.codePointBefore(a)',
    'codePointCount(int,int)': 'self.codePointCount(a, b)',
    'offsetByCodePoints(int,int)': 'self.offsetByCodePoints(a, b)',
    'chars()': 'self.chars()',
    'codePoints()': 'self.codePoints()',
    'formatted(Object[])': 'self.format(a)',
    'format(String,Object[])': 'String.format(a, b)',
    'format(Locale,String,Object[])': 'String.format(aOrNull, b, c)',
    'join(CharSequence,Iterable)': ifReorderable('b.joinToString(a)'),
    'join(CharSequence,CharSequence[])': [
      ifListed('listOf(b).joinToString(a)'),
      ifReorderable('b.joinToString(a)'),
    ],
    'valueOf(Object)': [
      { kotlin: '"$aOrNull"', when: (facts) => facts.isPlatform(0) },
      'aOrNull.toString()',
    ],
    'valueOf(boolean)': 'a.toString()',
    'valueOf(char)': 'a.toString()',
    'valueOf(int)': 'a.toString()',
    'valueOf(long)': 'a.toString()',
    'valueOf(float)': 'a.toString()',
    'valueOf(double)': 'a.toString()',
    'valueOf(char[])': 'String(a)',
    'valueOf(char[],int,int)': 'String(a, b, c)',
    'copyValueOf(char[])': 'String(a)',
    '<init>()': 'String()',
    '<init>(char[])': 'String(a)',
    '<init>(char[],int,int)': 'String(a, b, c)',
    '<init>(int[],int,int)': 'String(a, b, c)',
    '<init>(String)': 'String(a.toCharArray())',
    '<init>(StringBuilder)': 'String(a)',
    '<init>(StringBuffer)': 'String(a)',
    '<init>(byte[])': 'String(a, Charset.defaultCharset())',
    '<init>(byte[],int,int)': 'String(a, b, c, Charset.defaultCharset())',
    '<init>(byte[],Charset)': 'String(a, b)',
    '<init>(byte[],int,int,Charset)': 'String(a, b, c, d)',
    '<init>(byte[],String)': [ifArgument(1, isStandardCharset, 'String(a, charset(b))')],
  },
};
