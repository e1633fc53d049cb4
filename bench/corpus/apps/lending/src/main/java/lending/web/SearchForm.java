package lending.web;

public class SearchForm {
    private String part;
    private int limit = 10;

    public SearchForm() {}

    public SearchForm(String part, int limit) {
        this.part = part;
        this.limit = limit;
    }

    public String getPart() {
        return part;
    }

    public void setPart(String part) {
        this.part = part;
    }

    public int getLimit() {
        return limit;
    }

    public void setLimit(int limit) {
        this.limit = limit;
    }
}
