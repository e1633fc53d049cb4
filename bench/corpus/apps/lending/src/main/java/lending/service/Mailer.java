package lending.service;

import java.io.IOException;

public class Mailer {
    public boolean send(String address, Letter letter) throws IOException {
        throw new IOException("No post to " + address.trim() + " for " + letter.getSubject());
    }
}
