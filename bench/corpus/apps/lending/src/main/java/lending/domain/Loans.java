package lending.domain;

import org.springframework.data.jpa.repository.JpaRepository;

public interface Loans extends JpaRepository<Loan, Long> {
    int countByMemberId(Long memberId);
}
