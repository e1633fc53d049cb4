package lending.service;

import lending.config.PolicyProperties;
import lending.domain.Book;
import lending.domain.Loans;
import lending.domain.Member;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
class LimitRule implements LoanRule {
    @Autowired private Loans loans;
    private PolicyProperties policy;

    @Autowired
    void setPolicy(PolicyProperties policy) {
        this.policy = policy;
    }

    @Override
    public void check(Member member, Book book) throws LoanRefused {
        if (loans.countByMemberId(member.getId()) >= policy.getMaxLoans()) {
            throw new LoanRefused("too many loans");
        }
    }
}
