package notes;

import android.app.Service;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.IBinder;

public class SyncService extends Service {
    public static class BootReceiver extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            context.startService(new Intent(context, SyncService.class));
        }
    }

    private int starts;

    @Override
    public int onStartCommand(Intent intent, int flags, int startId) {
        starts++;
        return starts > 3 ? START_NOT_STICKY : START_STICKY;
    }

    @Override
    public IBinder onBind(Intent intent) {
        return null;
    }
}
