package lending.service;

import java.io.IOException;
import lombok.RequiredArgsConstructor;
import lombok.SneakyThrows;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class Notifier {
    private final Mailer mailer;

    @Qualifier("greeting")
    private final String opening;

    @EventListener
    @SneakyThrows
    void onLent(Lent event) {
        mailer.send(event.getEmail(), Letter.builder().subject(event.getTitle()).body(opening + " reader").build());
    }

    public boolean remind(String address, String title) {
        try {
            return mailer.send(address, Letter.builder().subject("Overdue: " + title).priority(1).build());
        } catch (IOException e) {
            return false;
        }
    }
}
