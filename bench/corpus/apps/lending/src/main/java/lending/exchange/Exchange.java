package lending.exchange;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.util.List;
import lombok.SneakyThrows;

public class Exchange {
    /** No annotation says that JSON is made from it or of it. */
    public static class Branch {
        private String mTown;
        private int shelves;

        public Branch(String town, int shelves) {
            mTown = town;
            this.shelves = shelves;
        }

        public String getTown() {
            return mTown;
        }

        public int shelves() {
            return shelves;
        }
    }

    public static class Notice {
        private final String text;

        Notice(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return "Notice " + text;
        }
    }

    private final Gson gson = new Gson();
    private final ObjectMapper mapper = new ObjectMapper();

    public String branchByGson() {
        return gson.toJson(new Branch("Ely", 4));
    }

    @SneakyThrows(IOException.class)
    public String branchByJackson() {
        return mapper.writeValueAsString(List.of(new Branch("Ely", 4)));
    }

    public List<Notice> readNotices(String json) {
        return gson.fromJson(json, new TypeToken<List<Notice>>() {}.getType());
    }

    @SneakyThrows
    public List<Order> readOrders(String json) {
        return mapper.readValue(json, new TypeReference<List<Order>>() {});
    }
}
