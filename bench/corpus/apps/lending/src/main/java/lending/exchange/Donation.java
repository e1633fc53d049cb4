package lending.exchange;

import java.util.List;
import lombok.Builder;
import lombok.Singular;
import lombok.With;

@With
@Builder(toBuilder = true)
public record Donation(String donor, @Singular List<String> titles, boolean anonymous) {}
