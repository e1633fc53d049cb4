import type { Rule } from '../engine/index.js';
import { checkEditor, checkVisibility } from './core-ktx.js';
import { checkRequiredPart } from './fragments.js';
import { checkTextUtils } from './text-utils.js';

export const androidIdiom: Rule = {
  id: 'android-idiom',
  summary:
    'Uses `requireContext()` and its kin in a fragment, `isNullOrEmpty()` for `TextUtils.isEmpty`, and core-ktx where the build has it.',
  unsafeWhen: 'the `NullPointerException` of the `!!` is caught',
  phase: 'classes',
  examples: [
    {
      before: `package android.text

object TextUtils {
    fun isEmpty(text: CharSequence?) = text == null || text.length == 0
}

fun isMissing(name: String?) = TextUtils.isEmpty(name)`,
      after: `package android.text

object TextUtils {
    fun isEmpty(text: CharSequence?) = text == null || text.length == 0
}

fun isMissing(name: String?) = name.isNullOrEmpty()`,
    },
  ],
  visitors: {
    NotNull: checkRequiredPart,
    Assignment: checkVisibility,
    Call(node, context) {
      checkTextUtils(node, context);
      checkEditor(node, context);
    },
  },
};
