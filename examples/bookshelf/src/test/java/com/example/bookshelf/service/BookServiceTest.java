package com.example.bookshelf.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.bookshelf.data.Transactions;
import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.BookDetails;
import com.example.bookshelf.domain.Cover;
import io.foyer.beans.AnnotationConfigApplicationContext;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The service and data layers, on a real database file. */
class BookServiceTest {
  private static final BookDetails EMMA = new BookDetails("Emma", "Jane Austen", 1815, "");
  private static final BookDetails TAKEN =
      new BookDetails("Moby-Dick", "Herman Melville", 1851, "");
  private static final Cover FIRST = new Cover("png", new byte[] {1});
  private static final Cover SECOND = new Cover("jpeg", new byte[] {2});

  @TempDir Path folder;
  private AnnotationConfigApplicationContext context;
  private BookService books;

  @BeforeEach
  void start() {
    System.setProperty("bookshelf.jdbc.url", "jdbc:h2:file:" + folder.resolve("books"));
    try {
      context =
          new AnnotationConfigApplicationContext(
              "com.example.bookshelf.data", "com.example.bookshelf.service");
    } finally {
      System.clearProperty("bookshelf.jdbc.url");
    }
    books = context.getBean(BookService.class);
  }

  @AfterEach
  void stop() {
    context.close();
  }

  @Test
  void rollsTheCoverBackWhenTheBookIsRefused() throws Exception {
    assertThatThrownBy(() -> books.add(TAKEN, FIRST)).isInstanceOf(DuplicateBookException.class);

    assertThat(coverCount()).isZero();
  }

  @Test
  void keepsTheOldBookAndCoverWhenAChangeIsRefused() throws Exception {
    Book emma = books.add(EMMA, FIRST);

    assertThatThrownBy(() -> books.update(emma.id(), TAKEN, SECOND))
        .isInstanceOf(DuplicateBookException.class);

    assertThat(books.get(emma.id())).isEqualTo(emma);
    assertThat(books.cover(emma).orElseThrow().image()).containsExactly(1);
    assertThat(coverCount()).isOne();
  }

  @Test
  void joinsATransactionThatIsUnderWay() {
    Transactions transactions = context.getBean(Transactions.class);

    assertThatThrownBy(
            () -> transactions.run(() -> List.of(books.add(EMMA, null), books.add(TAKEN, null))))
        .isInstanceOf(DuplicateBookException.class);

    assertThat(books.search("Emma")).isEmpty();
  }

  @Test
  void keepsACoverUntilItIsReplacedOrItsBookIsDeleted() throws Exception {
    long id = books.add(EMMA, FIRST).id();
    assertThat(books.cover(books.update(id, EMMA, null)).orElseThrow().format()).isEqualTo("png");
    assertThat(books.cover(books.update(id, EMMA, SECOND)).orElseThrow().format())
        .isEqualTo("jpeg");
    assertThat(coverCount()).isOne();

    books.delete(id);

    assertThat(coverCount()).isZero();
    assertThatThrownBy(() -> books.get(id)).hasMessage("There is no book " + id + ".");
  }

  @ParameterizedTest
  @CsvSource({"MISÉRABLES, Les Misérables", "' brontë ', Jane Eyre", "猫, 吾輩は猫である"})
  void searchesTitlesAndAuthorsInAnyCase(String text, String title) {
    assertThat(books.search(text)).extracting(Book::title).containsExactly(title);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%", "_", "!", "\\", "'"})
  void searchesForWildcardsAsText(String sign) {
    Book odd = books.add(new BookDetails("100% _odd_ \\ 'signs'!", "Anonymous", 2000, ""), null);

    assertThat(books.search(sign)).containsExactly(odd);
  }

  @Test
  void keepsItsChangesOverARestartAndSeedsOnlyOnce() {
    books.search("").forEach(book -> books.delete(book.id()));
    Book emma = books.add(EMMA, null);

    stop();
    start();

    assertThat(books.search("")).containsExactly(emma);
  }

  private int coverCount() throws SQLException {
    try (Connection connection = context.getBean(DataSource.class).getConnection();
        Statement statement = connection.createStatement();
        ResultSet count = statement.executeQuery("select count(*) from cover")) {
      count.next();
      return count.getInt(1);
    }
  }
}
