package lending.service;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import lending.config.PolicyProperties;
import lending.domain.Book;
import lending.domain.Loans;
import lending.domain.Member;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Spy;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class LimitRuleTest {
    @Mock Loans loans;
    @Spy PolicyProperties policy = new PolicyProperties();
    @InjectMocks LimitRule rule;

    @Test(expected = LoanRefused.class)
    public void refusesAtTheLimit() throws LoanRefused {
        when(loans.countByMemberId(any())).thenReturn(1);
        doReturn(1).when(policy).getMaxLoans();
        rule.check(new Member(), mock(Book.class));
    }

    @Test
    public void anInterfaceMockThrowsWhatItDeclares() throws LoanRefused {
        LoanRule other = mock(LoanRule.class);
        doThrow(new LoanRefused("no")).when(other).check(any(), any());
        assertThrows(LoanRefused.class, () -> other.check(new Member(), mock(Book.class)));
    }
}
