package lending.exchange;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;

public class Basket implements Serializable {
    private static final long serialVersionUID = 42L;

    private final String mOwner;
    private final ArrayList<String> isbns = new ArrayList<>();
    private Integer limit = 3;
    private boolean open = true;
    private transient StringBuilder journal = new StringBuilder();

    public Basket(String owner) {
        mOwner = owner;
    }

    public String getOwner() {
        return mOwner;
    }

    public boolean isOpen() {
        return open;
    }

    public void add(String isbn) {
        isbns.add(isbn);
        journal.append('+');
        open = isbns.size() < limit;
    }

    public String journal() {
        return journal.toString();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        journal = new StringBuilder("restored");
    }
}
