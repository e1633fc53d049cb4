package lending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.verify;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lending.config.AuditTrail;
import lending.config.Calendar;
import lending.config.FineProperties;
import lending.config.PolicyProperties;
import lending.domain.Address;
import lending.domain.Author;
import lending.domain.Authors;
import lending.domain.Book;
import lending.domain.Books;
import lending.domain.Loan;
import lending.domain.Loans;
import lending.domain.Member;
import lending.domain.Members;
import lending.service.Catalogue;
import lending.service.Enrolment;
import lending.service.FrontDesk;
import lending.service.LoanRefused;
import lending.service.LoanService;
import lending.service.Mailer;
import lending.service.Shelving;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.http.MediaType;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.transaction.support.TransactionTemplate;

@SpringBootTest
@AutoConfigureMockMvc
class ApplicationTest {
    @Autowired MockMvc web;
    @Autowired private Authors authors;
    @Autowired private Books books;
    @Autowired private Members members;
    @Autowired private Loans loans;
    @Autowired private LoanService service;
    @Autowired private Shelving shelving;
    @Autowired private Enrolment enrolment;
    @Autowired private TransactionTemplate transaction;
    @MockitoBean private Mailer mailer;

    private long memberId;
    private String emma;

    @BeforeEach
    void stock() {
        loans.deleteAll();
        authors.deleteAll();
        members.deleteAll();
        emma = shelving.shelve("Austen", "Emma", "Persuasion", "The Watsons").getBooks().get(0).getIsbn();
        memberId = enrolment.enrol("Ann@example.org").getId();
    }

    @Nested
    class Wiring {
        @Test
        void beanMethodsGiveSingletons(@Autowired Calendar calendar, @Autowired Clock clock) {
            assertSame(clock, calendar.getClock());
        }

        @Test
        void beansKeepTheirNames(@Autowired Map<String, String> texts, @Autowired Map<String, Clock> clocks) {
            assertEquals(Map.of("greeting", "Dear", "getFarewell", "Regards"), texts);
            assertEquals(Set.of("clock"), clocks.keySet());
        }

        @Test
        void propertiesAreBound(@Autowired PolicyProperties policy, @Autowired FineProperties fines) {
            assertEquals(
                    "PolicyProperties(maxLoans=2, loanDays=14, renewable=true, motto=null, closedDays=[SUNDAY, MONDAY])",
                    policy.toString());
            assertEquals("25 null null", fines.dailyCents() + " " + fines.capCents() + " " + fines.currency());
        }

        @Test
        void valuesAreInjectedAndAspectsApply(@Autowired FrontDesk desk, @Autowired AuditTrail trail) {
            assertEquals("Corner Library opens at 9, notice null, bell null", desk.readSign());
            assertEquals(List.of("sign"), trail.getEntries());
        }

        @Test
        void genericsAreInjected(@Autowired FrontDesk desk) {
            assertEquals("[limitRule, standingRule]", desk.ruleNames().toString());
            assertEquals(2, desk.ruleBookSize());
        }

        @Test
        void aProxyForwardsEveryMethod() {
            assertTrue(AopUtils.isCglibProxy(service));
            assertEquals(2, service.ruleCount());
        }

        @Test
        void anInterfaceAsksForCaching(@Autowired Catalogue catalogue) {
            assertEquals(catalogue.titleOf(emma), catalogue.titleOf(emma));
            assertEquals(1, catalogue.lookUps());
        }

        @Test
        void parametersAreValidated() {
            assertThrows(ConstraintViolationException.class, () -> enrolment.enrol("no address"));
        }
    }

    @Nested
    class Persistence {
        @Test
        void lendingCommitsAndNotifies() throws Exception {
            assertEquals(LocalDate.of(2024, 3, 15), service.lend(memberId, emma).getDue());
            assertFalse(books.findByIsbn(emma).isAvailable());
            assertEquals("Emma", books.getLastLentTitle());
            verify(mailer).send(eq("ann@example.org"), argThat(letter -> "Dear reader".equals(letter.getBody())));
        }

        @Test
        void aCheckedExceptionRollsBackAndComesThroughTheProxy() {
            transaction.executeWithoutResult(
                    status -> members.getReferenceById(memberId).setStanding(Member.Standing.SUSPENDED));
            LoanRefused refusal = assertThrows(LoanRefused.class, () -> service.lend(memberId, emma));
            assertEquals("suspended", refusal.getMessage());
            assertTrue(books.findByIsbn(emma).isAvailable());
        }

        @Test
        void aReferenceLoadsLazily() {
            Author author = books.findByIsbn(emma).getAuthor();
            assertFalse(Hibernate.isInitialized(author));
            assertThrows(LazyInitializationException.class, () -> author.getName());
        }

        @Test
        void aCollectionLoadsLazily() {
            Author author = authors.findByName("Austen");
            assertThrows(LazyInitializationException.class, () -> author.getBooks().size());
        }

        @Test
        void aLazyProxyAnswersForItsEntity() throws LoanRefused {
            long id = service.lend(memberId, emma).getId();
            Book detached = books.findByIsbn(emma);
            transaction.executeWithoutResult(status -> {
                Loan loan = loans.getReferenceById(id);
                assertEquals(2, loan.daysLate(LocalDate.of(2024, 3, 17)));
                assertEquals(detached, loan.getBook());
                assertFalse(loan.getBook().isNew());
                assertEquals("Austen", loan.getBook().getAuthor().getName());
            });
        }

        @Test
        void findersMayFindNothing() {
            assertNull(authors.findByName("Nobody"));
            assertNull(books.getLastLentTitle());
            assertFalse(books.isKnown("0"));
            assertFalse(books.findByTitle("Sanditon").isPresent());
        }

        @Test
        void projectionsAreFilled() {
            assertEquals("Emma", books.findByAvailableOrderByTitle(true).get(0).getTitle());
        }

        @Test
        void callbacksAndEmbeddedValuesAreStored() {
            transaction.executeWithoutResult(
                    status -> members.getReferenceById(memberId).setAddress(new Address("Mill Lane", null)));
            transaction.executeWithoutResult(status -> {
                Member member = members.getReferenceById(memberId);
                assertEquals("card-15", member.getCardCode());
                assertEquals(new Address("Mill Lane", null), member.getAddress());
                assertEquals(List.of("news"), new ArrayList<>(member.getInterests()));
            });
        }

        @Test
        void entitiesAreValidated(@Autowired Validator validator) {
            assertThat(validator.validate(new Author("A").write("none", " "))).hasSize(2);
            assertThat(validator.validate(new Member())).hasSize(1);
        }
    }

    @Nested
    class Web {
        @Test
        void aViewShowsOnlyItsPublicGetters() throws Exception {
            web.perform(get("/api/books/" + emma))
                    .andExpect(content().json("{title: Emma, available: true, classic: false}", true));
            web.perform(get("/api/books/0")).andExpect(status().isNotFound());
        }

        @Test
        void aFormKeepsItsDefaults() throws Exception {
            web.perform(get("/api/books")).andExpect(jsonPath("$.length()").value(3));
            web.perform(get("/api/books?part=s&limit=1")).andExpect(jsonPath("$[*].title").value("Persuasion"));
        }

        @Test
        void aHandlerMayBeNamedLikeAGetter() throws Exception {
            web.perform(get("/api/count")).andExpect(content().string("3"));
        }

        @Test
        void optionalParametersAreNull() throws Exception {
            web.perform(get("/api/echo?word=hi")).andExpect(content().string("hinull!nullnull"));
        }

        @Test
        void requiredParametersStayRequired() throws Exception {
            web.perform(get("/api/echo")).andExpect(status().isBadRequest());
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "{\"isbn\": \"978-1\"}",
                    "{\"memberId\": 1, \"isbn\": null}",
                    "{\"memberId\": 1, \"isbn\": \"978-1\", \"remarks\": [\" \"]}"
                })
        void aBadBodyIsRejected(String body) throws Exception {
            web.perform(post("/api/loans").contentType(MediaType.APPLICATION_JSON).content(body))
                    .andExpect(status().isBadRequest());
        }

        @Test
        void aRefusalIsHandled() throws Exception {
            String body = "{\"memberId\": " + memberId + ", \"isbn\": \"978-1\", \"remarks\": null}";
            web.perform(post("/api/loans").contentType(MediaType.APPLICATION_JSON).content(body))
                    .andExpect(status().isConflict())
                    .andExpect(content().string("not on the shelf"));
        }

        @Test
        void aRecordIsReadValidatedAndWritten() throws Exception {
            web.perform(post("/api/suggestions").contentType(MediaType.APPLICATION_JSON).content("{\"title\": \"Kim\"}"))
                    .andExpect(content().json("{title: Kim, by: null, copies: null}", true));
            web.perform(post("/api/suggestions").contentType(MediaType.APPLICATION_JSON).content("{\"by\": \"K\"}"))
                    .andExpect(status().isBadRequest());
        }
    }
}
