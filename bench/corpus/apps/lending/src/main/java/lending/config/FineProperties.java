package lending.config;

import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties("lending.fines")
public record FineProperties(int dailyCents, Integer capCents, String currency) {}
