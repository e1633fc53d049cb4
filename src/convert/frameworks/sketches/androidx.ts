// The parts of AndroidX that most applications use.

/** Its methods return the builder's own class, which Material's builder narrows. */
export const dialogBuilder = (self: string): string => `
  new(Context!); new(Context!, int); getContext(): Context!; create(): AlertDialog!; show(): AlertDialog
  setTitle(int): ${self}; setTitle(CharSequence?): ${self}; setCustomTitle(View?): ${self}
  setMessage(int): ${self}; setMessage(CharSequence?): ${self}; setIcon(int): ${self}; setIcon(Drawable?): ${self}
  setView(int): ${self}; setView(View): ${self}; setCancelable(boolean): ${self}
  ${['Positive', 'Negative', 'Neutral']
    .map(
      (kind) => `
  set${kind}Button(int, DialogInterface.OnClickListener): ${self}
  set${kind}Button(CharSequence, DialogInterface.OnClickListener): ${self}`,
    )
    .join('')}
  setItems(int, DialogInterface.OnClickListener): ${self}
  setItems(CharSequence[], DialogInterface.OnClickListener): ${self}
  setAdapter(ListAdapter, DialogInterface.OnClickListener): ${self}
  setSingleChoiceItems(int, int, DialogInterface.OnClickListener): ${self}
  setSingleChoiceItems(CharSequence[], int, DialogInterface.OnClickListener): ${self}
  setSingleChoiceItems(ListAdapter, int, DialogInterface.OnClickListener): ${self}
  setMultiChoiceItems(int, boolean[], DialogInterface.OnMultiChoiceClickListener): ${self}
  setMultiChoiceItems(CharSequence[], boolean[], DialogInterface.OnMultiChoiceClickListener): ${self}
  setOnCancelListener(DialogInterface.OnCancelListener): ${self}
  setOnDismissListener(DialogInterface.OnDismissListener): ${self}`;

export const VIEW_CONSTRUCTORS =
  'new(Context!); new(Context!, AttributeSet?); new(Context!, AttributeSet?, int)';

const LIFECYCLE = `
package androidx.lifecycle
interface LifecycleOwner
abstract class ViewModel
  new(); protected onCleared()
class AndroidViewModel : ViewModel
  new(Application!); <T : Application> getApplication(): T!
class ViewModelProvider
  <T : ViewModel> get(Class<T>!): T!; <T : ViewModel> get(String!, Class<T>!): T!
abstract class LiveData<T>
  getValue(): T?; observe(LifecycleOwner!, Observer<in T>!); observeForever(Observer<in T>!)
  removeObserver(Observer<in T>!)
class MutableLiveData<T> : LiveData<T>
  new(); new(T); setValue(T); postValue(T)
fun interface Observer<T>
  onChanged(T)
`;

const FRAGMENTS = `
package androidx.activity
class ComponentActivity : Activity, LifecycleOwner
  new(); new(int); protected onCreate(Bundle?); protected onSaveInstanceState(Bundle!)
  protected onActivityResult(int, int, Intent?); onRequestPermissionsResult(int, String[]!, int[]!)
abstract class OnBackPressedCallback
  new(boolean); abstract handleOnBackPressed()
package androidx.fragment.app
class FragmentActivity : ComponentActivity
  new(); new(int); getSupportFragmentManager(): FragmentManager!; onConfigurationChanged(Configuration!)
class Fragment : Object, LifecycleOwner
  new(); new(int)
  getContext(): Context?; getActivity(): FragmentActivity?; getArguments(): Bundle?; getView(): View?
  getParentFragment(): Fragment?; getTargetFragment(): Fragment?; getFragmentManager(): FragmentManager?
  getTag(): String?; setArguments(Bundle?); getViewLifecycleOwner(): LifecycleOwner!
  requireContext(): Context!; requireActivity(): FragmentActivity!; requireArguments(): Bundle!
  requireView(): View!; requireParentFragment(): Fragment!
  getChildFragmentManager(): FragmentManager!; getParentFragmentManager(): FragmentManager!
  getResources(): Resources!; getLayoutInflater(): LayoutInflater!; getText(int): CharSequence!
  getString(int): String!; getString(int, Object...?): String!
  isAdded(): boolean; isVisible(): boolean; isResumed(): boolean; isDetached(): boolean
  startActivity(Intent!); startActivity(Intent!, Bundle?)
  onAttach(Context!); onAttach(Activity!); onCreate(Bundle?); onActivityCreated(Bundle?)
  onCreateView(LayoutInflater!, ViewGroup?, Bundle?): View?; onViewCreated(View!, Bundle?)
  onViewStateRestored(Bundle?); onSaveInstanceState(Bundle!); onActivityResult(int, int, Intent?)
  onStart(); onResume(); onPause(); onStop(); onDestroyView(); onDestroy(); onDetach()
  onCreateOptionsMenu(Menu!, MenuInflater!); onPrepareOptionsMenu(Menu!)
  onOptionsItemSelected(MenuItem!): boolean; onContextItemSelected(MenuItem!): boolean
  onConfigurationChanged(Configuration!); onRequestPermissionsResult(int, String[]!, int[]!)
class DialogFragment : Fragment, DialogInterface.OnCancelListener, DialogInterface.OnDismissListener
  new(); getDialog(): Dialog?; requireDialog(): Dialog!; onCreateDialog(Bundle?): Dialog!; dismiss()
  show(FragmentManager!, String?); show(FragmentTransaction!, String?): int
  onCancel(DialogInterface!); onDismiss(DialogInterface!); isCancelable(): boolean; setCancelable(boolean)
abstract class FragmentManager
  beginTransaction(): FragmentTransaction!; getFragments(): List<Fragment>!; getBackStackEntryCount(): int
  findFragmentById(int): Fragment?; findFragmentByTag(String?): Fragment?
abstract class FragmentTransaction
  add(Fragment!, String?): FragmentTransaction!; add(int, Fragment!): FragmentTransaction!
  add(int, Fragment!, String?): FragmentTransaction!; replace(int, Fragment!): FragmentTransaction!
  replace(int, Fragment!, String?): FragmentTransaction!; remove(Fragment!): FragmentTransaction!
  show(Fragment!): FragmentTransaction!; hide(Fragment!): FragmentTransaction!
  addToBackStack(String?): FragmentTransaction!
${['FragmentPagerAdapter', 'FragmentStatePagerAdapter']
  .map(
    (name) => `
abstract class ${name} : PagerAdapter
  new(FragmentManager!); new(FragmentManager!, int); abstract getItem(int): Fragment!
  isViewFromObject(View!, Object!): boolean`,
  )
  .join('')}
package androidx.viewpager.widget
abstract class PagerAdapter
  new(); abstract getCount(): int; abstract isViewFromObject(View!, Object!): boolean
  instantiateItem(ViewGroup!, int): Object!; destroyItem(ViewGroup!, int, Object!)
  setPrimaryItem(ViewGroup!, int, Object!); getItemPosition(Object!): int; getPageTitle(int): CharSequence?
  saveState(): Parcelable?; restoreState(Parcelable?, ClassLoader?); notifyDataSetChanged()
class ViewPager : ViewGroup
  new(Context!); new(Context!, AttributeSet?); getAdapter(): PagerAdapter?; setAdapter(PagerAdapter?)
  getCurrentItem(): int; setCurrentItem(int); setCurrentItem(int, boolean)
  addOnPageChangeListener(ViewPager.OnPageChangeListener!); setOnPageChangeListener(ViewPager.OnPageChangeListener)
  protected onLayout(boolean, int, int, int, int)
interface ViewPager.OnPageChangeListener
  onPageScrolled(int, float, int); onPageSelected(int); onPageScrollStateChanged(int)
`;

const APPCOMPAT = `
package androidx.appcompat.app
class AppCompatActivity : FragmentActivity
  new(); new(int); getSupportActionBar(): ActionBar?; setSupportActionBar(Toolbar?)
  protected onPostCreate(Bundle?); onSupportNavigateUp(): boolean
abstract class ActionBar
  getTitle(): CharSequence?; setTitle(CharSequence); setTitle(int); getSubtitle(): CharSequence?
  setSubtitle(CharSequence); setSubtitle(int); getElevation(): float; setElevation(float)
class ActionBarDrawerToggle : Object, DrawerLayout.DrawerListener
  new(Activity, DrawerLayout, int, int); new(Activity, DrawerLayout, Toolbar, int, int)
  onDrawerSlide(View, float); onDrawerOpened(View); onDrawerClosed(View); onDrawerStateChanged(int)
class AppCompatDialog : Dialog
  new(Context); new(Context, int); <T : View> findViewById(int): T?
class AppCompatDialogFragment : DialogFragment
  new()
class AlertDialog : AppCompatDialog, DialogInterface
  getButton(int): Button; getListView(): ListView
class AlertDialog.Builder
  ${dialogBuilder('AlertDialog.Builder')}
package androidx.appcompat.widget
class Toolbar : ViewGroup
  ${VIEW_CONSTRUCTORS}; protected onLayout(boolean, int, int, int, int); getMenu(): Menu
  getTitle(): CharSequence; setTitle(CharSequence); setTitle(int)
  setNavigationOnClickListener(View.OnClickListener); setOnMenuItemClickListener(Toolbar.OnMenuItemClickListener)
fun interface Toolbar.OnMenuItemClickListener
  onMenuItemClick(MenuItem): boolean
class PopupMenu
  new(Context!, View!); new(Context!, View!, int); getMenu(): Menu!; getMenuInflater(): MenuInflater!
  setOnMenuItemClickListener(PopupMenu.OnMenuItemClickListener?)
fun interface PopupMenu.OnMenuItemClickListener
  onMenuItemClick(MenuItem): boolean
class SearchView : ViewGroup
  setOnQueryTextListener(SearchView.OnQueryTextListener); getQuery(): CharSequence
interface SearchView.OnQueryTextListener
  onQueryTextSubmit(String): boolean; onQueryTextChange(String): boolean
class SwitchCompat : CompoundButton
  ${VIEW_CONSTRUCTORS}
class AppCompatEditText : EditText
  ${VIEW_CONSTRUCTORS}; getText(): android.text.Editable?
${['Button', 'ImageButton', 'ImageView', 'TextView']
  .map((name) => `class AppCompat${name} : ${name}\n  ${VIEW_CONSTRUCTORS}`)
  .join('\n')}
`;

const LAYOUTS = `
package androidx.cardview.widget
class CardView : FrameLayout
  ${VIEW_CONSTRUCTORS}; setCardElevation(float); setRadius(float)
package androidx.constraintlayout.widget
class ConstraintLayout : ViewGroup
  ${VIEW_CONSTRUCTORS}; protected onLayout(boolean, int, int, int, int)
package androidx.coordinatorlayout.widget
class CoordinatorLayout : ViewGroup
  ${VIEW_CONSTRUCTORS}; protected onLayout(boolean, int, int, int, int)
package androidx.drawerlayout.widget
class DrawerLayout : ViewGroup
  ${VIEW_CONSTRUCTORS}; protected onLayout(boolean, int, int, int, int)
  addDrawerListener(DrawerLayout.DrawerListener!); isDrawerOpen(int): boolean; isDrawerOpen(View!): boolean
  openDrawer(int); openDrawer(View!); closeDrawer(int); closeDrawer(View!)
interface DrawerLayout.DrawerListener
  onDrawerSlide(View!, float); onDrawerOpened(View!); onDrawerClosed(View!); onDrawerStateChanged(int)
package androidx.swiperefreshlayout.widget
class SwipeRefreshLayout : ViewGroup
  isRefreshing(): boolean; setRefreshing(boolean); setOnRefreshListener(SwipeRefreshLayout.OnRefreshListener?)
fun interface SwipeRefreshLayout.OnRefreshListener
  onRefresh()
package androidx.databinding
abstract class ViewDataBinding
  getRoot(): View!
class DataBindingUtil
  static <T : ViewDataBinding> setContentView(Activity!, int): T
  static <T : ViewDataBinding> inflate(LayoutInflater!, int, ViewGroup?, boolean): T
`;

const RECYCLER_VIEW = `
package androidx.recyclerview.widget
class RecyclerView : ViewGroup
  ${VIEW_CONSTRUCTORS}; protected onLayout(boolean, int, int, int, int)
  getAdapter(): RecyclerView.Adapter?; setAdapter(RecyclerView.Adapter?)
  getLayoutManager(): RecyclerView.LayoutManager?; setLayoutManager(RecyclerView.LayoutManager?)
  addOnScrollListener(RecyclerView.OnScrollListener!); removeOnScrollListener(RecyclerView.OnScrollListener!)
  addItemDecoration(RecyclerView.ItemDecoration!); addItemDecoration(RecyclerView.ItemDecoration!, int)
  findViewHolderForAdapterPosition(int): RecyclerView.ViewHolder?; findChildViewUnder(float, float): View?
  getChildAdapterPosition(View!): int; static val NO_POSITION: int
abstract class RecyclerView.Adapter<VH : RecyclerView.ViewHolder>
  new(); abstract onCreateViewHolder(ViewGroup!, int): VH!; abstract getItemCount(): int
  abstract onBindViewHolder(VH!, int); onBindViewHolder(VH!, int, List<Object>!)
  getItemViewType(int): int; getItemId(int): long; onViewRecycled(VH!)
  onAttachedToRecyclerView(RecyclerView!); onDetachedFromRecyclerView(RecyclerView!)
  onViewAttachedToWindow(VH!); onViewDetachedFromWindow(VH!)
abstract class RecyclerView.ViewHolder
  new(View!); val itemView: View!
  getAdapterPosition(): int; getLayoutPosition(): int; getItemViewType(): int; getItemId(): long
abstract class RecyclerView.OnScrollListener
  new(); onScrolled(RecyclerView!, int, int); onScrollStateChanged(RecyclerView!, int)
abstract class RecyclerView.ItemDecoration
  new(); getItemOffsets(Rect!, View!, RecyclerView!, RecyclerView.State!)
  onDraw(Canvas!, RecyclerView!, RecyclerView.State!); onDrawOver(Canvas!, RecyclerView!, RecyclerView.State!)
abstract class RecyclerView.LayoutManager
  getItemCount(): int; getChildCount(): int; getChildAt(int): View?; findViewByPosition(int): View?
class RecyclerView.State
class LinearLayoutManager : RecyclerView.LayoutManager
  new(Context); new(Context, int, boolean); findFirstVisibleItemPosition(): int; findLastVisibleItemPosition(): int
class GridLayoutManager : LinearLayoutManager
  new(Context, int); new(Context, int, int, boolean); getSpanCount(): int; setSpanCount(int)
abstract class GridLayoutManager.SpanSizeLookup
  new(); abstract getSpanSize(int): int
class DiffUtil
abstract class DiffUtil.ItemCallback<T>
  new(); abstract areItemsTheSame(T!, T!): boolean; abstract areContentsTheSame(T!, T!): boolean
class ItemTouchHelper : RecyclerView.ItemDecoration
  new(ItemTouchHelper.Callback!); attachToRecyclerView(RecyclerView?); startDrag(RecyclerView.ViewHolder!)
abstract class ItemTouchHelper.Callback
  new(); abstract getMovementFlags(RecyclerView!, RecyclerView.ViewHolder!): int
  abstract onMove(RecyclerView!, RecyclerView.ViewHolder!, RecyclerView.ViewHolder!): boolean
  abstract onSwiped(RecyclerView.ViewHolder!, int); clearView(RecyclerView!, RecyclerView.ViewHolder!)
  onSelectedChanged(RecyclerView.ViewHolder?, int)
abstract class ItemTouchHelper.SimpleCallback : ItemTouchHelper.Callback
  new(int, int); getMovementFlags(RecyclerView!, RecyclerView.ViewHolder!): int
`;

const PREFERENCES = `
package androidx.preference
class PreferenceManager
  static getDefaultSharedPreferences(Context!): SharedPreferences; getSharedPreferences(): SharedPreferences?
  <T : Preference> findPreference(CharSequence!): T?
abstract class PreferenceFragmentCompat : Fragment
  new(); abstract onCreatePreferences(Bundle?, String?); <T : Preference> findPreference(CharSequence!): T?
  getPreferenceManager(): PreferenceManager; getPreferenceScreen(): PreferenceScreen
  setPreferencesFromResource(int, String?); onPreferenceTreeClick(Preference!): boolean
class Preference
  ${VIEW_CONSTRUCTORS}; getContext(): Context!; getKey(): String; getSharedPreferences(): SharedPreferences?
  isEnabled(): boolean; setEnabled(boolean); isVisible(): boolean; setVisible(boolean)
  getTitle(): CharSequence?; setTitle(CharSequence?); setTitle(int)
  getSummary(): CharSequence?; setSummary(CharSequence?); setSummary(int)
  setOnPreferenceClickListener(Preference.OnPreferenceClickListener?)
  setOnPreferenceChangeListener(Preference.OnPreferenceChangeListener?)
fun interface Preference.OnPreferenceClickListener
  onPreferenceClick(Preference!): boolean
fun interface Preference.OnPreferenceChangeListener
  onPreferenceChange(Preference!, Object): boolean
abstract class PreferenceGroup : Preference
  <T : Preference> findPreference(CharSequence!): T?; getPreferenceCount(): int; getPreference(int): Preference!
  addPreference(Preference!): boolean; removePreference(Preference!): boolean
class PreferenceScreen : PreferenceGroup
class PreferenceCategory : PreferenceGroup
abstract class TwoStatePreference : Preference
  isChecked(): boolean; setChecked(boolean)
class CheckBoxPreference : TwoStatePreference
class SwitchPreference : TwoStatePreference
class SwitchPreferenceCompat : TwoStatePreference
abstract class DialogPreference : Preference
class EditTextPreference : DialogPreference
  getText(): String?; setText(String?)
class ListPreference : DialogPreference
  getValue(): String; setValue(String); getEntry(): CharSequence?; getEntries(): CharSequence[]
  findIndexOfValue(String): int
`;

const CORE = `
package androidx.core.content
class ContextCompat
  static getDrawable(Context!, int): Drawable?; static getColor(Context!, int): int
  static getColorStateList(Context!, int): ColorStateList?; static checkSelfPermission(Context!, String!): int
  static <T> getSystemService(Context!, Class<T>!): T?; static startForegroundService(Context!, Intent!)
class FileProvider : android.content.ContentProvider
  static getUriForFile(Context!, String!, File!): Uri
package androidx.core.content.res
class ResourcesCompat
  static getDrawable(Resources!, int, Resources.Theme?): Drawable?; static getFont(Context!, int): Typeface?
  static getColor(Resources!, int, Resources.Theme?): int
package androidx.core.app
class ActivityCompat : ContextCompat
  static requestPermissions(Activity!, String[]!, int)
  static shouldShowRequestPermissionRationale(Activity!, String!): boolean
abstract class JobIntentService : android.app.Service
  new(); protected abstract onHandleWork(Intent!); onBind(Intent!): android.os.IBinder
  static enqueueWork(Context!, Class<*>!, int, Intent!)
class NotificationManagerCompat
  static from(Context!): NotificationManagerCompat!; notify(int, Notification!); notify(String?, int, Notification!)
class NotificationCompat
class NotificationCompat.Builder
  new(Context!); new(Context!, String!); build(): Notification!
  ${[
    'setContentTitle(CharSequence?)',
    'setContentText(CharSequence?)',
    'setContentIntent(PendingIntent?)',
    'setWhen(long)',
    'setPriority(int)',
    'setColor(int)',
    'setOngoing(boolean)',
    'setAutoCancel(boolean)',
  ]
    .map((method) => `${method}: NotificationCompat.Builder!`)
    .join('; ')}
package androidx.core.view
class GravityCompat
  static val START: int; static val END: int
`;

export const ANDROIDX_SKETCHES =
  LIFECYCLE + FRAGMENTS + APPCOMPAT + LAYOUTS + RECYCLER_VIEW + PREFERENCES + CORE;
