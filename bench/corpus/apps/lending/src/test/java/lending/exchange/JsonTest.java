package lending.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static ObjectMapper mapper;
    private static int started;

    @RegisterExtension static final BeforeEachCallback COUNTER = context -> started++;

    @TempDir Path folder;

    @BeforeAll
    static void createMapper() {
        mapper = new ObjectMapper();
    }

    @AfterAll
    static void checkExtension() {
        assertTrue(started > 0);
    }

    static Stream<Arguments> orders() {
        return Stream.of(
                Arguments.of("{}", "{'urgent':false,'gift':false}"),
                Arguments.of("{'gift':true,'urgent':true,'insured':false,'order_no':'7','etag':'e'}", null),
                Arguments.of("{'gift':false,'urgent':false,'format':'hard','lines':[{'isbn':null,'copies':2}]}", null),
                Arguments.of(
                        "{'price':{'amount':5},'secret':'s'}",
                        "{'urgent':false,'gift':false,'price':{'amount':5,'currency':null}}"));
    }

    @ParameterizedTest
    @MethodSource("orders")
    void jacksonWritesWhatItRead(String given, String expected) throws IOException {
        File file = folder.resolve("order.json").toFile();
        mapper.writeValue(file, mapper.readValue(json(given), Order.class));
        assertEquals(mapper.readTree(json(expected == null ? given : expected)), mapper.readTree(file));
    }

    @Test
    void jacksonUsesTheBuilder() throws IOException {
        Delivery delivery = mapper.readValue(json("{'to':'Ely','parcels':2}"), Delivery.class);
        assertEquals("Delivery(town=Ely, parcels=2)", delivery.toString());
        assertEquals(mapper.readTree(json("{'to':'Ely','parcels':2}")), mapper.valueToTree(delivery));
        assertEquals(mapper.readTree(json("{'to':null,'parcels':0}")), mapper.valueToTree(Delivery.builder().build()));
    }

    @Test
    void gsonUsesTheNamesOfFields() {
        assertEquals(json("{'who':'Ann','tags':[],'mStars':4,'spoiler':false}"), new Gson().toJson(new Review("Ann", 4)));
        assertEquals("\"pb\"", new Gson().toJson(Format.PAPERBACK));
    }

    @Test
    void gsonLeavesMissingValuesNull() {
        Review review = new Gson().fromJson("{mStars: 2}", Review.class);
        assertEquals("null/null/null", review.describe());
        assertEquals(2, review.getStars());
    }

    @Test
    void classesWithNoAnnotationKeepTheirForm() {
        Exchange exchange = new Exchange();
        assertEquals(json("{'mTown':'Ely','shelves':4}"), exchange.branchByGson());
        assertEquals(json("[{'town':'Ely'}]"), exchange.branchByJackson());
        assertEquals("[Notice shut, Notice null]", exchange.readNotices("[{text: shut}, {}]").toString());
        assertNull(exchange.readOrders("[{}]").get(0).getLines());
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "GBP")
    void moneyTakesAnyCurrency(String currency) {
        assertEquals(currency, new Money(1, currency).getCurrency());
    }

    private static String json(String text) {
        return text.replace('\'', '"');
    }
}
