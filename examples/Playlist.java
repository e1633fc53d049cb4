import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

public class Playlist {
    record Track(String title, String artist, int seconds) {}

    private final List<Track> tracks = new ArrayList<>();

    public void add(Track track) {
        if (track.seconds() <= 0) {
            throw new IllegalArgumentException("Empty track");
        }
        tracks.add(track);
    }

    public List<String> titles() {
        return tracks.stream()
                .sorted(Comparator.comparingInt(Track::seconds))
                .map(Track::title)
                .toList();
    }

    public String artistOf(String title) {
        return find(track -> track.title().equals(title))
                .map(Track::artist)
                .orElse("unknown");
    }

    private Optional<Track> find(Predicate<Track> test) {
        return tracks.stream().filter(test).findFirst();
    }
}
