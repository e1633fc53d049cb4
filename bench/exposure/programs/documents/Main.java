package documents;

import com.thoughtworks.xstream.XStream;
import java.util.ArrayList;
import java.util.List;

public class Main {
    static class Line {
        private final String mText;

        Line(String text) { mText = text; }

        String getText() { return mText; }
    }

    static class Memo {
        private final String title;
        private final List<Line> lines = new ArrayList<>();
        private String summary;

        Memo(String title) { this.title = title; }

        String getSummary() {
            if (summary == null) summary = "about " + title;
            return summary;
        }

        int count() { return lines == null ? -1 : lines.size(); }
    }

    public static void main(String[] args) {
        XStream xml = new XStream();
        xml.allowTypesByWildcard(new String[] {"documents.**"});
        xml.alias("memo", Memo.class);
        Memo memo = new Memo("tea");
        memo.lines.add(new Line("one"));
        System.out.println(xml.toXML(memo) + memo.lines.get(0).getText());
        Memo bare = (Memo) xml.fromXML("<memo/>");
        System.out.println(bare.getSummary() + " " + bare.count());
    }
}
