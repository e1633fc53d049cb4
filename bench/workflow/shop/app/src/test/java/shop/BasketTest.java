package shop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import org.junit.Test;

public class BasketTest {
    @Test
    public void addsUp() {
        Basket basket = new Basket();
        basket.add("tea=250");
        basket.add("jam=150");
        assertFalse(basket.add("air"));
        assertEquals(390, basket.total(cents -> cents - 10));
        assertEquals(200, basket.halfPrice());
        assertEquals("Jam (no note)", basket.label(1));
    }
}
