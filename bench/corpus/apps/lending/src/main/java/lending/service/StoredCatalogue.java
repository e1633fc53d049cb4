package lending.service;

import lending.domain.Books;
import org.springframework.stereotype.Service;

@Service
public class StoredCatalogue implements Catalogue {
    private final Books books;
    private int lookUps;

    public StoredCatalogue(Books books) {
        this.books = books;
    }

    @Override
    public String titleOf(String isbn) {
        lookUps++;
        return books.findByIsbn(isbn).getTitle();
    }

    @Override
    public int lookUps() {
        return lookUps;
    }
}
