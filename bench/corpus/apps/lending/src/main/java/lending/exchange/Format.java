package lending.exchange;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.SerializedName;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
public enum Format {
    @SerializedName("hb")
    HARDBACK("hard"),
    @SerializedName("pb")
    PAPERBACK("soft");

    @JsonValue private final String code;

    @JsonCreator
    static Format of(String code) {
        return code.startsWith("h") ? HARDBACK : PAPERBACK;
    }
}
