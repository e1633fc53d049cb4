package lending.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lending.domain.Author;
import lending.service.Letter;
import lombok.val;
import org.junit.jupiter.api.Test;

class LombokTest {
    @Test
    void aBuilderHasDefaultsAndCollects() {
        val letter = Letter.builder()
                .subject("Hi")
                .attachment("a")
                .attachments(List.of("b", "c"))
                .header("k", "v")
                .build();
        assertEquals("Letter(subject=Hi, body=null, priority=3, attachments=[a, b, c], headerMap={k=v})", letter.toString());
        assertEquals(letter, letter.toBuilder().build());
        assertEquals(List.of(), letter.toBuilder().clearAttachments().build().getAttachments());
        assertEquals("text", letter.withBody("text").getBody());
    }

    @Test
    void aBuiltCollectionIsACopyThatCannotChange() {
        val builder = Letter.builder().subject("Hi").attachment("a").attachment("b");
        val letter = builder.build();
        builder.attachment("c");
        assertEquals(2, letter.getAttachments().size());
        assertThrows(UnsupportedOperationException.class, () -> letter.getAttachments().add("d"));
    }

    @Test
    void aBuilderPrintsItself() {
        assertEquals(
                "Letter.LetterBuilder(subject=Hi, body=null, priority$value=0, attachments=[a], headerMap$key=[k], headerMap$value=[v])",
                Letter.builder().subject("Hi").attachment("a").header("k", "v").toString());
        assertEquals("Delivery.DeliveryBuilder(town=null, parcels=1)", Delivery.builder().parcels(1).toString());
    }

    @Test
    void nonNullIsChecked() {
        assertThrows(NullPointerException.class, () -> Letter.builder().build());
        assertThrows(NullPointerException.class, () -> new Shelf.Locked('a').setKey(null));
    }

    @Test
    void equalityFollowsTheChosenFields() {
        val shelf = new Shelf('a').setWidth(1.5).setDust("thick");
        assertEquals(new Shelf('a').setWidth(1.5), shelf);
        assertNotEquals(new Shelf('b').setWidth(1.5), shelf);
        assertNotEquals(new Shelf('a'), new Shelf.Locked('a'));
        assertEquals(new Shelf.Locked('a'), new Shelf.Locked('a'));
    }

    @Test
    void hashCodesThatCodeSeesStayTheSame() {
        assertEquals(((59 + 'a') * 59) + 'b', Pair.of("a", "b").hashCode());
        assertEquals((((59 + 'a') * 59) * 59) * 59 + Arrays.hashCode(new int[] {1, 2}), new Shelf('a').hashCode());
    }

    @Test
    void toStringFollowsTheChosenFields() {
        assertEquals(
                "Shelf.Locked(super=Shelf(row=a, width=0.0, slots=[1, 2], knocks=0), key=brass)",
                new Shelf.Locked('a').toString());
        assertEquals(
                "Book(isbn=978-1, title=Emma, available=true, views=0)",
                new Author("Austen").write("978-1", "Emma").toString());
    }

    @Test
    void aUtilityClassIsStatic() {
        assertEquals(2, Stock.crates(13));
        assertEquals("stock", Stock.logName());
        assertEquals("2 x Kim", Stock.label().title("Kim").copies(2).print());
    }

    @Test
    void aConstructorHasAGenericBuilderAndFluentAccessors() {
        Crate<String> crate = Crate.<String>builder().item("b").item("a").weight("z", 1).weight("y", 2).build();
        assertEquals("Crate([b, a])", crate.toString());
        assertEquals("y", crate.weights().firstKey());
        assertTrue(crate.sealed(true).sealed());
        assertEquals(Crate.<String>builder().items(Set.of("a", "b")).build(), crate);
    }

    @Test
    void aRecordHasABuilderAndWithers() {
        Donation donation = Donation.builder().donor("Ann").title("Kim").build().withAnonymous(true);
        assertEquals(new Donation("Bob", List.of("Kim"), true), donation.toBuilder().donor("Bob").build());
    }
}
