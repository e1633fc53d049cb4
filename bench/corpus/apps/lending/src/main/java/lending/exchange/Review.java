package lending.exchange;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;

/** Gson fills it in without calling its constructor. */
public class Review {
    @SerializedName("who")
    private final String reader;

    private final List<String> tags;
    private int mStars;
    private boolean spoiler;
    private transient String draft = "draft";

    public Review(String reader, int stars) {
        this.reader = reader;
        this.tags = new ArrayList<>();
        this.mStars = stars;
    }

    public String getReader() {
        return reader;
    }

    public List<String> getTags() {
        return tags;
    }

    public int getStars() {
        return mStars;
    }

    public boolean isSpoiler() {
        return spoiler;
    }

    public String describe() {
        return reader + "/" + tags + "/" + draft;
    }
}
