// The Material components that most applications use.
import { dialogBuilder, VIEW_CONSTRUCTORS } from './androidx.js';

const IN_MATERIAL = 'package com.google.android.material';

export const MATERIAL_SKETCHES = `
${IN_MATERIAL}.appbar
class MaterialToolbar : Toolbar
  ${VIEW_CONSTRUCTORS}
class AppBarLayout : LinearLayout
${IN_MATERIAL}.bottomsheet
class BottomSheetDialog : AppCompatDialog
  new(Context!); new(Context!, int)
class BottomSheetDialogFragment : AppCompatDialogFragment
  new()
class BottomSheetBehavior<V : View>
  static <V : View> from(V!): BottomSheetBehavior<V>!; getState(): int; setState(int)
abstract class BottomSheetBehavior.BottomSheetCallback
  new(); abstract onStateChanged(View!, int); abstract onSlide(View!, float)
${IN_MATERIAL}.button
class MaterialButton : AppCompatButton
  ${VIEW_CONSTRUCTORS}
${IN_MATERIAL}.card
class MaterialCardView : CardView
${IN_MATERIAL}.chip
class Chip : android.widget.CheckBox
  new(Context); new(Context, AttributeSet); new(Context, AttributeSet, int)
${IN_MATERIAL}.dialog
class MaterialAlertDialogBuilder : AlertDialog.Builder
  ${dialogBuilder('MaterialAlertDialogBuilder')}
${IN_MATERIAL}.floatingactionbutton
class FloatingActionButton : ImageButton
  ${VIEW_CONSTRUCTORS}
${IN_MATERIAL}.navigation
class NavigationView : FrameLayout
  getMenu(): Menu!; getHeaderView(int): View
  setNavigationItemSelectedListener(NavigationView.OnNavigationItemSelectedListener?)
fun interface NavigationView.OnNavigationItemSelectedListener
  onNavigationItemSelected(MenuItem!): boolean
${IN_MATERIAL}.snackbar
class Snackbar
  static make(View!, int, int): Snackbar!; static make(View!, CharSequence!, int): Snackbar!
  setAction(int, View.OnClickListener): Snackbar!; setAction(CharSequence?, View.OnClickListener?): Snackbar!
  getView(): View!; static val LENGTH_SHORT: int; static val LENGTH_LONG: int; static val LENGTH_INDEFINITE: int
${IN_MATERIAL}.tabs
class TabLayout : HorizontalScrollView
  getTabAt(int): TabLayout.Tab?; getTabCount(): int; newTab(): TabLayout.Tab!; getSelectedTabPosition(): int
  setupWithViewPager(ViewPager?); setupWithViewPager(ViewPager?, boolean)
class TabLayout.Tab
  getPosition(): int; getText(): CharSequence?; getCustomView(): View?; getIcon(): Drawable?
interface TabLayout.OnTabSelectedListener
  onTabSelected(TabLayout.Tab); onTabUnselected(TabLayout.Tab); onTabReselected(TabLayout.Tab)
${IN_MATERIAL}.textfield
class TextInputEditText : AppCompatEditText
  ${VIEW_CONSTRUCTORS}
class TextInputLayout : LinearLayout
  getEditText(): EditText?; getError(): CharSequence?; setError(CharSequence?)
`;
