package notes;

import android.app.Fragment;
import android.os.Bundle;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;

public class NoteFragment extends Fragment {
    private TextView body;
    private Note note;

    public NoteFragment() {}

    public static NoteFragment of(Note note) {
        Bundle arguments = new Bundle();
        arguments.putParcelable("note", note);
        NoteFragment fragment = new NoteFragment();
        fragment.setArguments(arguments);
        return fragment;
    }

    @Override
    public void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        if (getArguments() != null) {
            note = getArguments().getParcelable("note");
        }
    }

    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup container, Bundle savedInstanceState) {
        View root = inflater.inflate(R.layout.row, container, false);
        body = root.findViewById(R.id.heading);
        return root;
    }

    @Override
    public void onViewCreated(View view, Bundle savedInstanceState) {
        body.setText(note == null ? "" : note.getText());
    }
}
