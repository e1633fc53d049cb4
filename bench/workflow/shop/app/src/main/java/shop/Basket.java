package shop;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

public class Basket {
    private final List<Item> items = new ArrayList<>();

    public boolean add(String line) {
        try {
            items.add(Catalog.parse(line));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public long total(Discount discount) {
        long sum = 0;
        for (Item item : items) {
            sum += item.getCents();
        }
        return discount.apply(sum);
    }

    public long halfPrice() {
        return total(cents -> cents / 2);
    }

    public String label(int index) {
        Item item = items.get(index);
        String note = item.getNote() != null ? item.getNote() : "no note";
        return StringUtils.capitalize(item.getName()) + " (" + note + ")";
    }
}
