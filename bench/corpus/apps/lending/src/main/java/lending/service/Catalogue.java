package lending.service;

import org.springframework.cache.annotation.Cacheable;

public interface Catalogue {
    @Cacheable("titles")
    String titleOf(String isbn);

    int lookUps();
}
