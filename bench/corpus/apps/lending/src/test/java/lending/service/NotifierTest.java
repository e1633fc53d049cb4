package lending.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.ArgumentCaptor;
import org.mockito.Captor;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class NotifierTest {
    @Mock private Mailer mailer;
    @Captor private ArgumentCaptor<Letter> letters;
    private Notifier notifier;

    @BeforeEach
    void setUp() {
        notifier = new Notifier(mailer, "Hello");
    }

    @Test
    void matchersStandForArguments() throws IOException {
        when(mailer.send(eq("ann"), any())).thenReturn(true);
        assertTrue(notifier.remind("ann", "Emma"));
        verify(mailer, never()).send(eq("bob"), any(Letter.class));
    }

    @Test
    void aCaptorSeesTheLetter() throws IOException {
        notifier.onLent(new Lent("ann", "Emma"));
        verify(mailer).send(anyString(), letters.capture());
        assertThat(letters.getValue().getBody()).isEqualTo("Hello reader");
    }

    @Test
    void aMockThrowsWhatTheMethodDeclares() throws IOException {
        doThrow(new IOException("down")).when(mailer).send(any(), any());
        assertFalse(notifier.remind("ann", "Emma"));
        assertThrows(IOException.class, () -> notifier.onLent(new Lent("ann", "Emma")));
    }
}
