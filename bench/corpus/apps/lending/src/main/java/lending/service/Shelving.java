package lending.service;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import lending.domain.Author;

@UnitOfWork
public class Shelving {
    @PersistenceContext private EntityManager entities;

    public Author shelve(String name, String... titles) {
        Author author = new Author(name);
        for (String title : titles) {
            author.write("978-" + Math.abs(title.hashCode()), title);
        }
        entities.persist(author);
        return author;
    }
}
