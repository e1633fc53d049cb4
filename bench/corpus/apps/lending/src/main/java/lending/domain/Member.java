package lending.domain;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.PrePersist;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import lombok.Singular;

@Entity
@Getter
@Builder
@NoArgsConstructor
@AllArgsConstructor
public class Member {
    public enum Standing {
        GOOD,
        SUSPENDED
    }

    @Id @GeneratedValue private Long id;

    @NotNull @Email private String email;

    @Setter @Embedded private Address address;

    @Setter
    @Builder.Default
    @Enumerated(EnumType.STRING)
    private Standing standing = Standing.GOOD;

    @Singular @ElementCollection private List<String> interests;

    private String cardCode;

    @PrePersist
    void issueCard() {
        cardCode = "card-" + email.length();
    }
}
