package lending.service;

import java.util.List;
import lending.config.Calendar;
import lending.config.PolicyProperties;
import lending.domain.Books;
import lending.domain.Loan;
import lending.domain.Loans;
import lending.domain.Members;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import lombok.val;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Slf4j
@Service
@RequiredArgsConstructor
public class LoanService {
    private final Books books;
    private final Members members;
    private final Loans loans;
    private final List<LoanRule> rules;
    private final Calendar calendar;
    private final PolicyProperties policy;
    private final ApplicationEventPublisher events;

    /** The book is marked first, so that a refusal has something to roll back. */
    @Transactional(rollbackFor = LoanRefused.class)
    public Loan lend(long memberId, @NonNull String isbn) throws LoanRefused {
        val member = members.findById(memberId).orElseThrow();
        val book = books.findByIsbn(isbn);
        if (book == null || !book.isAvailable()) {
            throw new LoanRefused("not on the shelf");
        }
        book.setAvailable(false);
        for (val rule : rules) {
            rule.check(member, book);
        }
        val loan = new Loan();
        loan.setBook(book);
        loan.setMember(member);
        loan.setDue(calendar.today().plusDays(policy.getLoanDays()));
        log.info("Lending {} to {}", isbn, memberId);
        events.publishEvent(new Lent(member.getEmail(), book.getTitle()));
        return loans.save(loan);
    }

    /** Not transactional, but on a proxy it must still reach the real object's fields. */
    public int ruleCount() {
        return rules.size();
    }
}
