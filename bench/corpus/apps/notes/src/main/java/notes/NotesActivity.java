package notes;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.DialogInterface;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Bundle;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.text.Editable;
import android.text.TextUtils;
import android.text.TextWatcher;
import android.util.Log;
import android.view.KeyEvent;
import android.view.Menu;
import android.view.MenuItem;
import android.view.View;
import android.widget.AdapterView;
import android.widget.Button;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.ListView;
import android.widget.TextView;
import android.widget.Toast;
import java.util.ArrayList;

public class NotesActivity extends Activity implements AdapterView.OnItemSelectedListener {
    private static final String TAG = "Notes";
    private static final int PICK = 1;

    private final ArrayList<Note> notes = new ArrayList<>();
    private final Handler handler = new Handler(Looper.getMainLooper());
    private TextView heading;
    private EditText input;
    private CheckBox pinned;
    private Button add;
    private NoteAdapter adapter;
    private String draft;

    private final BroadcastReceiver onSynced = new BroadcastReceiver() {
        @Override
        public void onReceive(Context context, Intent intent) {
            adapter.notifyDataSetChanged();
        }
    };

    private final ServiceConnection connection = new ServiceConnection() {
        @Override
        public void onServiceConnected(ComponentName name, IBinder binder) {
            Log.d(TAG, "Connected to " + name);
        }

        @Override
        public void onServiceDisconnected(ComponentName name) {}
    };

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.notes);
        findViews();
        if (getIntent().hasExtra("draft")) {
            draft = getIntent().getStringExtra("draft");
        }
        Log.d(TAG, "Draft: " + draft);

        adapter = new NoteAdapter(this, notes);
        ListView list = (ListView) findViewById(R.id.list);
        list.setAdapter(adapter);
        list.setOnItemSelectedListener(this);
        list.setOnItemLongClickListener(new AdapterView.OnItemLongClickListener() {
            @Override
            public boolean onItemLongClick(AdapterView<?> parent, View view, int position, long id) {
                confirmDeletion(position);
                return true;
            }
        });
        add.setOnClickListener(new View.OnClickListener() {
            @Override
            public void onClick(View view) {
                addNote();
            }
        });
        pinned.setOnCheckedChangeListener((button, isChecked) -> heading.setSelected(isChecked));
        input.setOnEditorActionListener(new TextView.OnEditorActionListener() {
            @Override
            public boolean onEditorAction(TextView view, int action, KeyEvent event) {
                addNote();
                return false;
            }
        });
        input.addTextChangedListener(new TextWatcher() {
            @Override
            public void beforeTextChanged(CharSequence text, int start, int count, int after) {}

            @Override
            public void onTextChanged(CharSequence text, int start, int before, int count) {
                add.setEnabled(text.length() > 0);
            }

            @Override
            public void afterTextChanged(Editable text) {}
        });
        findViewById(R.id.badge).setOnClickListener(this::share);
        bindService(new Intent(this, SyncService.class), connection, BIND_AUTO_CREATE);
    }

    private void findViews() {
        heading = findViewById(R.id.heading);
        input = (EditText) findViewById(R.id.input);
        pinned = findViewById(R.id.pinned);
        add = findViewById(R.id.add);
        heading.setText(R.string.title);
    }

    @Override
    protected void onDestroy() {
        unregisterReceiver(onSynced);
        super.onDestroy();
    }

    @Override
    protected void onSaveInstanceState(Bundle state) {
        super.onSaveInstanceState(state);
        state.putParcelableArrayList("notes", notes);
    }

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
        if (request == PICK && result == RESULT_OK) {
            input.setText(data.getStringExtra("text"));
        }
    }

    @Override
    public boolean onCreateOptionsMenu(Menu menu) {
        getMenuInflater().inflate(R.menu.notes, menu);
        return true;
    }

    @Override
    public boolean onOptionsItemSelected(MenuItem item) {
        switch (item.getItemId()) {
            case R.id.clear:
                notes.clear();
                return true;
            case R.id.sync:
                startService(new Intent(this, SyncService.class));
                return true;
            default:
                return super.onOptionsItemSelected(item);
        }
    }

    @Override
    public void onItemSelected(AdapterView<?> parent, View view, int position, long id) {
        Log.d(TAG, "Selected " + position);
    }

    @Override
    public void onNothingSelected(AdapterView<?> parent) {}

    public void clearAll(View view) {
        notes.clear();
        view.setVisibility(View.GONE);
        Toast.makeText(this, R.string.empty, Toast.LENGTH_SHORT).show();
    }

    public void share(View view) {
        Intent intent = new Intent(Intent.ACTION_SEND);
        intent.setType("text/plain");
        intent.putExtra(Intent.EXTRA_TEXT, input.getText().toString());
        startActivityForResult(intent, PICK);
    }

    private void addNote() {
        String text = input.getText().toString().trim();
        if (TextUtils.isEmpty(text)) {
            return;
        }
        notes.add(new Note(text, pinned.isChecked()));
        heading.setText(notes.size() + " notes");
        input.setText("");
        handler.postDelayed(new Runnable() {
            @Override
            public void run() {
                adapter.notifyDataSetChanged();
            }
        }, 100);
    }

    private void confirmDeletion(final int position) {
        new AlertDialog.Builder(this)
                .setMessage(notes.get(position).getText())
                .setPositiveButton(R.string.delete, new DialogInterface.OnClickListener() {
                    @Override
                    public void onClick(DialogInterface dialog, int which) {
                        notes.remove(position);
                    }
                })
                .setNegativeButton(android.R.string.cancel, null)
                .show();
    }
}
