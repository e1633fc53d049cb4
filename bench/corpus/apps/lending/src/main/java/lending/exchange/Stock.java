package lending.exchange;

import lombok.Builder;
import lombok.experimental.UtilityClass;
import lombok.extern.java.Log;

@Log(topic = "stock")
@UtilityClass
public class Stock {
    final int CRATE = 12;

    public int crates(int books) {
        return (books + CRATE - 1) / CRATE;
    }

    public String logName() {
        return log.getName();
    }

    @Builder(builderMethodName = "label", buildMethodName = "print", builderClassName = "Label")
    public static String describe(String title, int copies) {
        return copies + " x " + title;
    }
}
