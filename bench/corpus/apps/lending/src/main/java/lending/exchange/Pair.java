package lending.exchange;

import lombok.Value;

@Value(staticConstructor = "of")
public class Pair<A, B> {
    A first;
    B second;
}
