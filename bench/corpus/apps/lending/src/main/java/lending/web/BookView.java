package lending.web;

import lending.domain.Book;

public class BookView {
    private final String title;
    private final boolean available;
    private final boolean isClassic;
    /** For the controller alone: JSON must not show it. */
    String shelfMark = "A1";

    BookView(Book book) {
        title = book.getTitle();
        available = book.isAvailable();
        isClassic = title.startsWith("The");
    }

    public String getTitle() {
        return title;
    }

    public boolean isAvailable() {
        return available;
    }

    public boolean isClassic() {
        return isClassic;
    }

    public String shelfMark() {
        return shelfMark;
    }

    int getTitleLength() {
        return title.length();
    }
}
