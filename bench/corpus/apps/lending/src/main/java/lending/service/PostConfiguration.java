package lending.service;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class PostConfiguration {
    @Bean
    Mailer mailer() {
        return new Mailer();
    }

    @Bean
    Supplier<List<LoanRule>> ruleBook(List<LoanRule> rules) {
        return () -> rules;
    }
}
