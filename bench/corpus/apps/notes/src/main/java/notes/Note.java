package notes;

import android.os.Parcel;
import android.os.Parcelable;

public class Note implements Parcelable {
    public static final Parcelable.Creator<Note> CREATOR = new Parcelable.Creator<Note>() {
        @Override
        public Note createFromParcel(Parcel source) {
            return new Note(source);
        }

        @Override
        public Note[] newArray(int size) {
            return new Note[size];
        }
    };

    private final String text;
    private final boolean pinned;

    public Note(String text, boolean pinned) {
        this.text = text;
        this.pinned = pinned;
    }

    private Note(Parcel source) {
        this(source.readString(), source.readInt() != 0);
    }

    public String getText() {
        return text;
    }

    public boolean isPinned() {
        return pinned;
    }

    @Override
    public int describeContents() {
        return 0;
    }

    @Override
    public void writeToParcel(Parcel target, int flags) {
        target.writeString(text);
        target.writeInt(pinned ? 1 : 0);
    }
}
