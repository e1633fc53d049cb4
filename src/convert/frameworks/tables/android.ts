import type { Framework } from '../framework.js';
import { within, words } from './patterns.js';
import { ANDROIDX_SKETCHES } from '../sketches/androidx.js';
import { MATERIAL_SKETCHES } from '../sketches/material.js';
import { PLATFORM_SKETCHES } from '../sketches/platform.js';

/** The overrides whose parameters are never null. */
const GIVEN_VALUES = words(`
  afterTextChanged attachBaseContext beforeTextChanged createFromParcel dispatchDraw
  dispatchKeyEvent dispatchTouchEvent draw handleMessage onAttach onBind onBindViewHolder
  onCheckedChanged onClick onConfigurationChanged onContextItemSelected onCreateOptionsMenu
  onCreateViewHolder onDraw onFocusChange onInterceptTouchEvent onItemClick onItemLongClick
  onKeyDown onKeyUp onLongClick onMenuItemClick onMove onNavigationItemSelected onNewIntent
  onOptionsItemSelected onPrepareOptionsMenu onProgressChanged onReceive
  onRequestPermissionsResult onSaveInstanceState onScrolled onScrollStateChanged
  onStartTrackingTouch onStopTrackingTouch onSwiped onTextChanged onTouch onTouchEvent onUpgrade
  onUpdate onViewRecycled writeToParcel
`);

export const ANDROID: Framework = {
  packages: ['android.', 'androidx.', 'com.google.android.', 'butterknife.'],
  inert: within(`
    (android|androidx|android.support).annotation !(androidx|android.support).annotation.Keep
    android.util !android.util.Property android.text android.os.(Bundle|BaseBundle|Handler|Message)
  `),
  describes: {
    supertypes: within('android androidx com.google.android.material'),
    calls: within(`
      android androidx com.google.android.material butterknife
      !android.animation.(ObjectAnimator|PropertyValuesHolder) !android.util.Property
      !android.webkit.WebView.addJavascriptInterface
    `),
  },
  injects: ['BindView'],
  binds: ['Entity'],
  setUpMethods: words(`
    onCreate onCreateView onCreateDialog onViewCreated onActivityCreated onAttach onFinishInflate
  `),
  trustedResults:
    /^(\w*ViewById|inflate|getSystemService|getApplicationContext|getPackageName|get|setContentView)$/,
  finders: { findViewById: 'android.view.View' },
  staticNames: ['CREATOR'],
  inflates: ['Context', 'AttributeSet'],
  overrides: {
    ...Object.fromEntries(GIVEN_VALUES.map((name) => [name, []])),
    getDropDownView: ['View'],
    getView: ['View'],
    onActivityCreated: ['Bundle'],
    onActivityResult: ['Intent'],
    onCreate: ['Bundle', 'PersistableBundle'],
    onCreateContextMenu: ['ContextMenuInfo'],
    onCreateDialog: ['Bundle'],
    onCreateView: ['ViewGroup', 'Bundle', 'View'],
    onEditorAction: ['KeyEvent'],
    onHandleIntent: ['Intent'],
    onItemSelected: ['View'],
    onPostCreate: ['Bundle', 'PersistableBundle'],
    onRestoreInstanceState: ['Parcelable'],
    onStartCommand: ['Intent'],
    onViewCreated: ['Bundle'],
    onViewStateRestored: ['Bundle'],
  },
  sketches: PLATFORM_SKETCHES + ANDROIDX_SKETCHES + MATERIAL_SKETCHES,
  api: {
    listeners:
      /^On(Click|LongClick|Touch|Key|FocusChange|CheckedChange|EditorAction|ItemClick|ItemLongClick|MenuItemClick|Cancel|Dismiss|Show|Refresh|GlobalLayout|DateSet|TimeSet|Completion|Prepared)Listener$/,
    nullableResults:
      /^(get(String|Bundle|Parcelable\w*|Serializable|\w+Array|\w+ArrayList)Extra|get(Activity|Arguments|Extras|Drawable|StringSet|Parcelable\w*|Serializable|Bundle|SupportActionBar|ActionBar)|findFragmentBy(Id|Tag)|read(String|Parcelable))$/,
    numbers: {
      float:
        /^(draw(Line|Point|Rect|RoundRect|Circle|Oval|Arc)|translate|scale|rotate|(set|pre|post)(Translate|Scale|Rotate)|(move|line|quad|cubic|rLine)To|(get|put)Float|setStrokeWidth|setTranslation[XY])\/|^(drawText\/4|drawBitmap\/4|setTextSize\/1)$/,
      long: /^(postDelayed|putLong|setStartDelay)\//,
    },
    takeListeners:
      /^((set|add)On\w+Listener|setNavigationOnClickListener|set(Positive|Negative|Neutral)Button|setAction|runOnUiThread|post)$/,
    interfaces: /^(Creator|ServiceConnection|Factory|InputFilter|\w*Interpolator|Callbacks)$/,
    classes:
      /^(\w*Receiver|Handler|\w+Adapter|ContentObserver|DataSetObserver|AdapterDataObserver|Simple\w+|Filter|Binder|OnBackPressedCallback|ItemCallback|NetworkCallback|LocationCallback|OnPageChangeCallback)$/,
    readable: words(`
      action activity adapterPosition applicationContext arguments assets childCount
      contentResolver context extras height intent isChecked isEnabled isFinishing isSelected
      itemId layoutInflater layoutParams menuInflater packageManager packageName resources
      supportActionBar supportFragmentManager tag text visibility width window
    `),
    writable: words(`
      isChecked isClickable isEnabled isSelected orientation visibility
    `),
    textual: { text: ['TextView', 'Button', 'CheckBox'] },
  },
};
