package lending.domain;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.query.Param;

public interface Books extends JpaRepository<Book, Long> {
    interface Heading {
        String getTitle();
    }

    Book findByIsbn(String isbn);

    Optional<Book> findByTitle(String title);

    List<Heading> findByAvailableOrderByTitle(boolean available);

    @Query("select b from Book b where :part is null or b.title like %:part% order by b.title")
    List<Book> search(@Param("part") String part);

    @Query("select max(b.title) from Book b where b.available = false")
    String getLastLentTitle();

    default boolean isKnown(String isbn) {
        return findByIsbn(isbn) != null;
    }
}
