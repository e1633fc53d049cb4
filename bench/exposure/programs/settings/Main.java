package settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

public class Main {
    public static class Server {
        public String host;
        public boolean isSecure;
        public int port = 80;
    }

    public static class Cluster {
        private String name = "main";
        private Integer size;
        private List<Server> servers = new ArrayList<>();

        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public Integer getSize() { return size; }
        public void setSize(Integer size) { this.size = size; }
        public List<Server> getServers() { return servers; }
        public void setServers(List<Server> servers) { this.servers = servers; }
    }

    static <T> T read(String text, Class<T> type) {
        return new Yaml().loadAs(text, type);
    }

    static void show(String label, Object value) {
        System.out.println(label + "=" + value);
    }

    public static void main(String[] args) {
        Cluster cluster = read("name: null\nservers:\n- {host: a, isSecure: true}\n- {port: 1}", Cluster.class);
        System.out.print(new Yaml().dumpAsMap(cluster));
        show("empty", read("", Cluster.class));
        Map<String, Object> loose = new Yaml().load("a:");
        show("a", loose.get("a"));
    }
}
