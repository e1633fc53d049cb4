package lending.service;

public class LoanRefused extends Exception {
    public LoanRefused(String reason) {
        super(reason);
    }
}
