package lending.web;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.List;
import lending.domain.Isbn;
import lombok.Data;

@Data
public class LoanRequest {
    @NotNull @Positive private Long memberId;
    @Isbn private String isbn;
    private List<@NotBlank String> remarks = new ArrayList<>();
}
