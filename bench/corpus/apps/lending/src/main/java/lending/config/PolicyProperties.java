package lending.config;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import lombok.Data;
import org.springframework.boot.context.properties.ConfigurationProperties;

@Data
@ConfigurationProperties("lending.policy")
public class PolicyProperties {
    private int maxLoans = 5;
    private int loanDays = 14;
    private boolean renewable;
    private String motto;
    private List<DayOfWeek> closedDays = new ArrayList<>();
}
