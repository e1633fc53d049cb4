package greenhouse;

import javax.inject.Inject;
import javax.inject.Singleton;

@Singleton
class Thermometer implements Sensor {
    @Inject
    Thermometer() {}

    @Override
    public int read() {
        return 21;
    }
}
