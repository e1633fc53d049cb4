package shop;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The items on sale, by name. */
public class Catalog {
    public static final int MAX_ITEMS = 100;

    private static final Catalog INSTANCE = new Catalog();

    private final Map<String, Item> items = new LinkedHashMap<>();

    private Catalog() {}

    public static Catalog getInstance() {
        return INSTANCE;
    }

    public void add(Item item) {
        if (items.size() >= MAX_ITEMS) {
            throw new IllegalStateException("The catalog is full at " + MAX_ITEMS);
        }
        items.put(item.getName(), item);
    }

    /** Returns null for an unknown name. */
    public Item find(String name) {
        return items.get(name);
    }

    public String describe(String name) {
        Item item = find(name);
        if (item == null) {
            return "unknown";
        }
        return item.getName() + ": " + item.getCents();
    }

    // A line reads "name=cents".
    public static Item parse(String line) throws IOException {
        int split = line.indexOf('=');
        if (split < 0) {
            throw new IOException("No price in " + line);
        }
        return new Item(line.substring(0, split), Long.parseLong(line.substring(split + 1)));
    }
}
