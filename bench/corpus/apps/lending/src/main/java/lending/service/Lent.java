package lending.service;

import lombok.Value;

@Value
public class Lent {
    String email;
    String title;
}
