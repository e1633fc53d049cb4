package lending.config;

import java.time.Clock;
import java.time.LocalDate;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
public class Calendar {
    @Getter private final Clock clock;

    public LocalDate today() {
        return LocalDate.now(clock);
    }
}
