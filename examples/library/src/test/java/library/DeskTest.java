package library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeskTest {
    private static final LocalDate MAY_1 = LocalDate.of(2025, 5, 1);

    private final Desk desk = new Desk();

    @Test
    void lendsABookOnce() {
        desk.lend("Emma", "Ada", MAY_1);
        assertThrows(IllegalStateException.class, () -> desk.lend("Emma", "Bo", MAY_1));
    }

    @Test
    void finesALateReader() {
        desk.lend("Emma", "Ada", MAY_1);
        assertEquals(40, desk.takeBack("Emma", MAY_1.plusDays(23)));
    }

    @Test
    void listsWhatIsOverdue() {
        desk.lend("Emma", "Ada", MAY_1);
        desk.lend("Ulysses", "Bo", MAY_1.plusWeeks(2));
        assertEquals(List.of("Emma"), desk.overdue(MAY_1.plusWeeks(4)));
    }
}
