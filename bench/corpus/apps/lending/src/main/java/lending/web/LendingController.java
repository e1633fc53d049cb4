package lending.web;

import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lending.domain.Book;
import lending.domain.Books;
import lending.domain.Loan;
import lending.service.LoanRefused;
import lending.service.LoanService;
import lombok.RequiredArgsConstructor;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@RequiredArgsConstructor
public class LendingController {
    private final Books books;
    private final LoanService service;

    @GetMapping("/books")
    public List<BookView> search(SearchForm form) {
        return books.search(form.getPart()).stream()
                .limit(form.getLimit())
                .map(BookView::new)
                .collect(Collectors.toList());
    }

    @GetMapping(value = "/books/{isbn}", produces = MediaType.APPLICATION_JSON_VALUE)
    public ResponseEntity<BookView> one(@PathVariable String isbn) {
        Book book = books.findByIsbn(isbn);
        if (book == null) {
            return ResponseEntity.notFound().build();
        }
        BookView view = new BookView(book);
        return ResponseEntity.ok().header("Shelf", view.shelfMark + view.getTitleLength()).body(view);
    }

    @GetMapping("/count")
    public long getCount() {
        return books.count();
    }

    @GetMapping("/echo")
    String echo(
            @RequestParam String word,
            @RequestParam(required = false) Integer times,
            @RequestParam(defaultValue = "!") String end,
            @RequestHeader(name = "Voice", required = false) String voice,
            String plain) {
        return word + times + end + voice + plain;
    }

    @PostMapping(path = "/loans", consumes = "application/json")
    @ResponseStatus(HttpStatus.CREATED)
    public Map<String, Object> lend(@Valid @RequestBody LoanRequest request) throws LoanRefused {
        Loan loan = service.lend(request.getMemberId(), request.getIsbn());
        return Map.of("due", loan.getDue());
    }

    @PostMapping("/suggestions")
    public Suggestion suggest(@Valid @RequestBody Suggestion suggestion) {
        return suggestion;
    }

    @ExceptionHandler(LoanRefused.class)
    @ResponseStatus(HttpStatus.CONFLICT)
    String refused(LoanRefused refusal) {
        return refusal.getMessage();
    }
}
