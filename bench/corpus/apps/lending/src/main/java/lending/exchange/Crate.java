package lending.exchange;

import java.util.Set;
import java.util.SortedMap;
import lombok.AccessLevel;
import lombok.Builder;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Setter;
import lombok.Singular;
import lombok.ToString;
import lombok.experimental.Accessors;
import lombok.experimental.FieldDefaults;
import lombok.experimental.NonFinal;

@Getter // The accessors drop the prefix.
@ToString(onlyExplicitlyIncluded = true, includeFieldNames = false)
@EqualsAndHashCode(onlyExplicitlyIncluded = true)
@Accessors(fluent = true, prefix = "m")
@FieldDefaults(level = AccessLevel.PRIVATE, makeFinal = true)
public class Crate<T extends Comparable<T>> {
    @ToString.Include @EqualsAndHashCode.Include Set<T> mItems;
    SortedMap<String, Integer> mWeights;
    @NonFinal @Setter boolean mSealed;

    @Builder
    Crate(@Singular Set<T> items, @Singular SortedMap<String, Integer> weights) {
        mItems = items;
        mWeights = weights;
    }
}
