package library;

/** Found through {@link java.util.ServiceLoader}. */
public interface FinePolicy {
    long cents(long daysLate);
}
