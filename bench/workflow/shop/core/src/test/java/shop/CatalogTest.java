package shop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import org.junit.Test;

public class CatalogTest {
    @Test
    public void findsWhatWasAdded() throws IOException {
        Catalog.getInstance().add(Catalog.parse("tea=250"));
        assertEquals(new Item("tea", 250), Catalog.getInstance().find("tea"));
        assertEquals("tea: 250", Catalog.getInstance().describe("tea"));
        assertNull(Catalog.getInstance().find("coffee"));
    }
}
