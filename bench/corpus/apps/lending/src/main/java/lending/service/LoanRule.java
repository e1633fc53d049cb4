package lending.service;

import lending.domain.Book;
import lending.domain.Member;

public interface LoanRule {
    void check(Member member, Book book) throws LoanRefused;
}
