package lending.service;

import lending.domain.Book;
import lending.domain.Member;
import org.springframework.stereotype.Component;

@Component
class StandingRule implements LoanRule {
    @Override
    public void check(Member member, Book book) throws LoanRefused {
        if (member.getStanding() != Member.Standing.GOOD) {
            throw new LoanRefused("suspended");
        }
    }
}
