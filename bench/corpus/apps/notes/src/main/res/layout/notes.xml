<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android">
    <notes.BadgeView android:id="@+id/badge" />
    <view class="notes.BadgeView$Row" />
    <fragment android:name="notes.NoteFragment" />
    <TextView android:id="@+id/heading" />
    <EditText android:id="@+id/input" />
    <CheckBox android:id="@+id/pinned" />
    <Button android:id="@+id/add" />
    <Button android:onClick="clearAll" />
    <Button android:onClick="share" />
    <ListView android:id="@+id/list" />
</LinearLayout>
