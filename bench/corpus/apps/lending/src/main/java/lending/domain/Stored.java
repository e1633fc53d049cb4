package lending.domain;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import lombok.Getter;

@Getter
@MappedSuperclass
public abstract class Stored {
    @Id @GeneratedValue private Long id;

    @Version private int version;

    public boolean isNew() {
        return id == null;
    }
}
