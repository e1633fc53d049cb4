package queries;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.sqlobject.SqlObjectPlugin;
import org.jdbi.v3.sqlobject.config.RegisterBeanMapper;
import org.jdbi.v3.sqlobject.customizer.BindBean;
import org.jdbi.v3.sqlobject.customizer.BindList;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public class Main {
    public static class Plant {
        private Long id;
        private String name;

        public Long getId() { return id; }
        public void setId(Long id) { this.id = id; }
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
    }

    @RegisterBeanMapper(Plant.class)
    public interface Plants {
        @SqlUpdate("insert into plant values (:id, :name)")
        void add(@BindBean Plant plant);

        @SqlQuery("select * from plant where id = :id")
        Plant find(long id);

        @SqlQuery("select name from plant where id in (<ids>) order by id")
        List<String> names(@BindList("ids") List<Integer> ids);

        @SqlQuery("select max(id) from plant where id > 5")
        Long getHighest();

        default String describe(long id) {
            Plant plant = find(id);
            return plant == null ? "none" : "plant " + plant.getName();
        }
    }

    static String label(String name) {
        return "<" + name + ">";
    }

    public static void main(String[] args) {
        try (Handle handle = Jdbi.create("jdbc:h2:mem:").installPlugin(new SqlObjectPlugin()).open()) {
            handle.execute("create table plant (id bigint, name varchar)");
            Plants plants = handle.attach(Plants.class);
            Plant nameless = new Plant();
            nameless.setId(1L);
            plants.add(nameless);
            System.out.println(plants.describe(1) + " " + plants.describe(2) + " " + plants.getHighest());
            for (String name : plants.names(List.of(1, 2))) System.out.println(label(name));
        }
    }
}
