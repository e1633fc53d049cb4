package library;

import com.google.auto.service.AutoService;

@AutoService(FinePolicy.class)
public class DailyFine implements FinePolicy {
    private static final long CENTS_A_DAY = 20;
    private static final long MOST = 500;

    @Override
    public long cents(long daysLate) {
        return Math.min(daysLate * CENTS_A_DAY, MOST);
    }
}
