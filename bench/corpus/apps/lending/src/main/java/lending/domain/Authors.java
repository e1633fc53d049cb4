package lending.domain;

import org.springframework.data.jpa.repository.JpaRepository;

public interface Authors extends JpaRepository<Author, Long> {
    Author findByName(String name);
}
