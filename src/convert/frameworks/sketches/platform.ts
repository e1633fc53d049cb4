// The names that the other Android outlines use, and the platform's generic interfaces.
export const PLATFORM_SKETCHES = `
import android.app: Activity Application Dialog Notification PendingIntent
import android.content: Context DialogInterface Intent SharedPreferences
import android.content.res: ColorStateList Configuration Resources Resources.Theme
import android.database: Cursor
import android.graphics: Bitmap Canvas Rect Typeface
import android.graphics.drawable: Drawable
import android.net: Uri
import android.os: Bundle Parcel
import android.util: AttributeSet
import android.view: KeyEvent LayoutInflater Menu MenuInflater MenuItem MotionEvent View ViewGroup
import android.widget: AdapterView Button CompoundButton EditText FrameLayout HorizontalScrollView
import android.widget: ImageButton ImageView LinearLayout ListAdapter ListView TextView
import java.io: File
import java.util: List Set

package android.os
interface Parcelable
  describeContents(): int; writeToParcel(Parcel!, int)
interface Parcelable.Creator<T>
  createFromParcel(Parcel): T; newArray(int): T[]
`;
