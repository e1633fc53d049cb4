package lending.config;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class TimeConfiguration {
    @Bean
    Clock clock() {
        return Clock.fixed(Instant.parse("2024-03-01T09:00:00Z"), ZoneOffset.UTC);
    }

    /** The call of {@code clock()} goes through the proxy, and so gives the one bean. */
    @Bean
    public Calendar calendar() {
        return new Calendar(clock());
    }

    @Bean
    public static String greeting() {
        return "Dear";
    }

    @Bean
    public String getFarewell() {
        return "Regards";
    }
}
