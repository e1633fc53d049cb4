package lending.service;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotNull;
import java.util.Locale;
import lending.domain.Member;
import lending.domain.Members;
import lombok.AllArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@AllArgsConstructor
public class Enrolment {
    private Members members;

    public Member enrol(@NotNull @Email String email) {
        return members.save(Member.builder().email(email.toLowerCase(Locale.ROOT)).interest("news").build());
    }
}
