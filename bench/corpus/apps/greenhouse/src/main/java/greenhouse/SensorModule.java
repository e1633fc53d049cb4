package greenhouse;

import dagger.Binds;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.IntoSet;
import dagger.multibindings.StringKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

@Module
abstract class SensorModule {
    @Binds
    @IntoSet
    abstract Sensor thermometer(Thermometer thermometer);

    @Provides
    @IntoMap
    @StringKey("rain")
    static Sensor rainGauge() {
        return () -> 3;
    }

    @Provides
    @Outdoor
    static Sensor getWindGauge() {
        return () -> 40;
    }

    @Provides
    static List<Sensor> sorted(Set<Sensor> sensors) {
        List<Sensor> sorted = new ArrayList<>(sensors);
        sorted.sort(Comparator.comparingInt(Sensor::read));
        return sorted;
    }
}
