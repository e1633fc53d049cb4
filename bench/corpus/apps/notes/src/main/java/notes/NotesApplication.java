package notes;

import android.app.Application;
import android.content.SharedPreferences;

public class NotesApplication extends Application {
    private static NotesApplication instance;

    public static NotesApplication getInstance() {
        return instance;
    }

    @Override
    public void onCreate() {
        super.onCreate();
        instance = this;
    }

    SharedPreferences settings() {
        return getSharedPreferences("settings", MODE_PRIVATE);
    }
}
