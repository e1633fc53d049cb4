package lending.service;

import java.util.List;
import java.util.Map;
import lombok.Builder;
import lombok.NonNull;
import lombok.Singular;
import lombok.Value;
import lombok.With;

@Value
@Builder(toBuilder = true)
public class Letter {
    @NonNull String subject;
    @With String body;
    @Builder.Default int priority = 3;
    @Singular List<String> attachments;
    @Singular("header") Map<String, String> headerMap;
}
