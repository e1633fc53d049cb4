package lending.exchange;

import lombok.AccessLevel;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.NonNull;
import lombok.Setter;
import lombok.ToString;
import lombok.experimental.Accessors;

@Data
@Accessors(chain = true)
public class Shelf {
    private final char row;
    private double width;
    private int[] slots = {1, 2};

    @ToString.Exclude @EqualsAndHashCode.Exclude private String dust;

    @Getter(AccessLevel.NONE)
    @Setter(AccessLevel.NONE)
    private long knocks;

    @ToString(callSuper = true)
    @EqualsAndHashCode(callSuper = true)
    public static class Locked extends Shelf {
        @Getter @Setter @NonNull private String key = "brass";

        public Locked(char row) {
            super(row);
        }
    }
}
