<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:name=".NotesApplication">
        <activity android:name=".NotesActivity" android:exported="true" />
        <service android:name="notes.SyncService" />
        <receiver android:name=".SyncService$BootReceiver" android:exported="false" />
        <meta-data android:name="notes.theme" android:value="notes.DefaultTheme" />
    </application>
</manifest>
