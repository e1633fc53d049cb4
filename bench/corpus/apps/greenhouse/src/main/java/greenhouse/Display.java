package greenhouse;

import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import javax.inject.Named;

public class Display {
    @Inject @Named("site") String site;
    @Inject @Outdoor Sensor wind;
    @Inject List<Sensor> sensors;
    @Inject int zone;
    private Controller controller;

    @Inject
    void attach(Controller controller, Set<Sensor> all) {
        this.controller = controller;
    }

    public String show() {
        return site + zone + " " + wind.read() + " " + sensors.get(0).read() + " " + controller.report();
    }
}
