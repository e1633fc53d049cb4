package library;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

public class Desk {
    private final Map<String, Loan> loans = new LinkedHashMap<>();
    private final FinePolicy fines = ServiceLoader.load(FinePolicy.class).iterator().next();

    public void lend(String title, String reader, LocalDate today) {
        if (loans.containsKey(title)) {
            throw new IllegalStateException(title + " is out");
        }
        loans.put(title, new Loan(title, reader, today.plusWeeks(3)));
    }

    /** Returns the fine in cents. */
    public long takeBack(String title, LocalDate today) {
        Loan loan = loans.remove(title);
        if (loan == null) {
            throw new IllegalArgumentException(title + " was not lent");
        }
        return fines.cents(loan.daysLate(today));
    }

    public List<String> overdue(LocalDate today) {
        List<String> titles = new ArrayList<>();
        for (Loan loan : loans.values()) {
            if (loan.daysLate(today) > 0) {
                titles.add(loan.title());
            }
        }
        return titles;
    }
}
