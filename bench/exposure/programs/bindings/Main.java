package bindings;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import java.util.List;

public class Main {
    public static class Money {
        public final long cents;
        public final String currency;

        private Money(long cents, String currency) {
            this.cents = cents;
            this.currency = currency;
        }

        @JsonbCreator
        public static Money of(@JsonbProperty("cents") long cents, @JsonbProperty("currency") String currency) {
            return new Money(cents, currency);
        }
    }

    public static class Invoice {
        public boolean isOpen = true;
        public List<Money> parts;
        String draft = "hidden";
        private String secret = "s";

        @JsonbTransient
        public String getSecret() { return secret; }

        public String getURL() { return "u"; }
    }

    public record Receipt(String number, Integer copies) {
    }

    public static void main(String[] args) throws Exception {
        try (Jsonb jsonb = JsonbBuilder.create()) {
            Invoice invoice = jsonb.fromJson("{\"isOpen\":false,\"parts\":[{\"cents\":5}]}", Invoice.class);
            System.out.println(jsonb.toJson(invoice) + invoice.draft);
            System.out.println(jsonb.toJson(jsonb.fromJson("{\"copies\":2}", Receipt.class)));
        }
    }
}
