package greenhouse;

import java.util.Map;
import java.util.Set;
import javax.inject.Inject;
import javax.inject.Named;
import javax.inject.Provider;

public class Controller {
    private final Set<Sensor> sensors;
    private final Map<String, Provider<Sensor>> spares;
    private final String crop;

    @Inject
    Controller(Set<Sensor> sensors, Map<String, Provider<Sensor>> spares, @Named("crop") String crop) {
        this.sensors = sensors;
        this.spares = spares;
        this.crop = crop;
    }

    public String report() {
        return crop + " " + sensors.size() + " " + spares.get("rain").get().read();
    }
}
