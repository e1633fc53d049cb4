import java.util.ArrayList;
import java.util.List;

public class Playlist {
    private final String name;
    private final List<String> tracks = new ArrayList<>();

    public Playlist(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }

    public void add(String track, String artist) {
        if (track.isEmpty()) {
            throw new IllegalArgumentException("No title");
        }
        tracks.add(track + " by " + (artist != null ? artist : "unknown"));
    }

    public List<String> search(String word) {
        List<String> found = new ArrayList<>();
        for (String track : tracks) {
            if (track.contains(word)) {
                found.add(track);
            }
        }
        return found;
    }
}
