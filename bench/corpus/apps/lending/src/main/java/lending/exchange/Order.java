package lending.exchange;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import lombok.Data;

@Data
@JsonInclude(JsonInclude.Include.NON_NULL)
public class Order {
    @JsonProperty("order_no")
    private String number;

    private boolean urgent;
    private boolean isGift;
    private Boolean insured;
    private String eTag;
    private Format format;
    private Money price;
    private List<Line> lines;

    @JsonIgnore private String secret = "hidden";

    public static class Line {
        public String isbn;
        public Integer copies;
    }
}
