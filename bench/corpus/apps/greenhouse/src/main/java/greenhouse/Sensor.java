package greenhouse;

public interface Sensor {
    int read();
}
