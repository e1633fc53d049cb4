package tables;

import com.opencsv.bean.CsvBindByName;
import com.opencsv.bean.CsvToBeanBuilder;
import java.io.StringReader;
import java.util.List;

public class Main {
    public static class Visit {
        @CsvBindByName
        private String guest;
        @CsvBindByName(column = "nights")
        private Integer mNights = 1;
        @CsvBindByName
        private boolean isPaid;

        public String getGuest() { return guest; }
        public Integer getNights() { return mNights; }
    }

    public static class Room {
        private String label = "";
        private int floor;

        @Override
        public String toString() { return label + floor; }
    }

    static <T> List<T> parse(String text, Class<T> type) {
        return new CsvToBeanBuilder<T>(new StringReader(text)).withType(type).build().parse();
    }

    public static void main(String[] args) {
        for (Visit visit : parse("guest,nights,isPaid\nann,2,true\nbo,,false", Visit.class)) {
            System.out.println(visit.getGuest() + " " + visit.getNights() + " " + visit.isPaid);
        }
        System.out.println(parse("label,floor\nblue,3", Room.class));
    }
}
