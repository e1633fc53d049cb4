package greenhouse;

import dagger.Module;
import dagger.Provides;
import javax.inject.Named;

@Module
public class NameModule {
    @Provides
    @Named("crop")
    static String crop() {
        return "tomato";
    }

    @Provides
    @Named("site")
    static String site() {
        return "north";
    }
}
