package lending.service;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import lending.config.Audited;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class FrontDesk {
    @Value("${lending.name}")
    private String name;

    @Value("${lending.opens:9}")
    private int opens;

    @Value("${lending.notice:#{null}}")
    private String notice;

    @Autowired(required = false)
    private Runnable doorBell;

    @Autowired private Map<String, LoanRule> rulesByName;

    @Autowired private Supplier<List<LoanRule>> ruleBook;

    private String sign;

    @PostConstruct
    private void paintSign() {
        sign = name + " opens at " + opens;
    }

    @Audited("sign")
    public String readSign() {
        return sign + ", notice " + notice + ", bell " + doorBell;
    }

    public Set<String> ruleNames() {
        return new TreeSet<>(rulesByName.keySet());
    }

    public int ruleBookSize() {
        return ruleBook.get().size();
    }
}
