package templates;

import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Main {
    public static class Item {
        public String getSKU() { return "s-1"; }
        public String name() { return "pen"; }
        public String price(String currency, Integer digits) { return "2 " + currency + digits; }
        public String price() { return price("EUR", 0); }
    }

    public static class Formats {
        public static String shout(String text) { return text + "!"; }
        public String wrap(String text) { return "[" + text + "]"; }
    }

    static String render(String source, Map<String, Object> model) throws Exception {
        StringWriter out = new StringWriter();
        new Template("t", source, new Configuration(Configuration.VERSION_2_3_32)).process(model, out);
        return out.toString();
    }

    public static void main(String[] args) throws Exception {
        Map<String, Object> model = new HashMap<>();
        model.put("items", List.of(new Item()));
        model.put("formats", new Formats());
        String row = "${i.SKU} ${i.name()} ${i.price()} ${i.price(missing, missing)}";
        System.out.println(render("<#list items as i>" + row + "</#list> ${formats.wrap(missing)} ${formats.shout('a')}", model));
    }
}
