package lending.exchange;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;

public final class Money {
    private final long cents;
    private final String currency;

    @JsonCreator
    public Money(@JsonProperty("amount") long cents, @JsonProperty("currency") String currency) {
        this.cents = cents;
        this.currency = currency;
    }

    @JsonProperty("amount")
    public long getCents() {
        return cents;
    }

    public String getCurrency() {
        return currency;
    }

    @JsonIgnore
    public boolean isFree() {
        return cents == 0;
    }
}
