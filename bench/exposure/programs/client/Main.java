package client;

import feign.Feign;
import feign.Param;
import feign.QueryMap;
import feign.RequestLine;
import feign.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

public class Main {
    static class Refused extends Exception {
    }

    public static class Filter {
        private final String mColour = "red";
        private final Integer size = 2;

        public String getColour() { return mColour; }
    }

    interface Shop {
        @RequestLine("GET /items/{id}")
        String item(@Param("id") String id) throws Refused;

        @RequestLine("GET /items")
        String search(@QueryMap Map<String, Object> terms);

        @RequestLine("GET /items")
        String filter(@QueryMap Filter filter);
    }

    /** The client answers each request itself, and opens no connection. */
    static Response answer(feign.Request request, feign.Request.Options options) throws IOException {
        int status = request.url().endsWith("/gone") ? 404 : request.url().endsWith("/locked") ? 403 : 200;
        return Response.builder().status(status).request(request).body(request.url(), StandardCharsets.UTF_8).build();
    }

    public static void main(String[] args) {
        Shop shop = Feign.builder().client(Main::answer).dismiss404()
            .errorDecoder((key, response) -> new Refused()).target(Shop.class, "http://localhost");
        System.out.println(shop.search(Map.of("q", 1)) + " " + shop.filter(new Filter()).length());
        try {
            System.out.println("gone: " + shop.item("gone"));
            shop.item("locked");
        } catch (Refused e) {
            System.out.println("refused");
        }
    }
}
