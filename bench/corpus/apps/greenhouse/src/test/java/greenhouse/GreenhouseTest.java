package greenhouse;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class GreenhouseTest {
    private final Greenhouse greenhouse = Greenhouse.open(7);

    @Test
    public void constructorsGetTheirCollections() {
        assertEquals("tomato 1 3", greenhouse.controller().report());
        assertEquals("tomato", greenhouse.getCrop());
    }

    @Test
    public void fieldsGetTheirQualifiedValues() {
        Display display = new Display();
        greenhouse.inject(display);
        assertEquals("north7 40 21 tomato 1 3", display.show());
    }
}
