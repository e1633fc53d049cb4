package shop;

import java.util.Objects;

/** Something that the shop sells. */
public class Item {
    private final String name;
    private final long cents;
    private String note;

    public Item(String name, long cents) {
        this.name = name;
        this.cents = cents;
    }

    public String getName() {
        return name;
    }

    public long getCents() {
        return cents;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    @Override
    public boolean equals(Object o) {
        if (this == o) return true;
        if (!(o instanceof Item)) return false;
        Item other = (Item) o;
        return cents == other.cents && Objects.equals(name, other.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, cents);
    }
}
