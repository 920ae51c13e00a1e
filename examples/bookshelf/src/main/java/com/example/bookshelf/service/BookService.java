package com.example.bookshelf.service;

import com.example.bookshelf.data.BookMapper;
import com.example.bookshelf.data.CoverMapper;
import com.example.bookshelf.data.Transactions;
import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.BookDetails;
import com.example.bookshelf.domain.Cover;
import io.foyer.annotation.Service;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.ibatis.exceptions.PersistenceException;
import org.jspecify.annotations.Nullable;

/** Keeps the shelf. Methods that take an id throw {@link NoSuchBookException} if it is unknown. */
@Service
public class BookService {
  /** The SQLSTATE of a broken unique constraint. */
  private static final String NOT_UNIQUE = "23505";

  private final BookMapper books;
  private final CoverMapper covers;
  private final Transactions transactions;

  BookService(BookMapper books, CoverMapper covers, Transactions transactions) {
    this.books = books;
    this.covers = covers;
    this.transactions = transactions;
  }

  /** The books with this text in their title or author, by title. Blank text finds all. */
  public List<Book> search(String text) {
    return books.findContaining(text.strip());
  }

  public Book get(long id) {
    return books.find(id).orElseThrow(() -> new NoSuchBookException(id));
  }

  public Optional<Cover> cover(Book book) {
    return Optional.ofNullable(book.coverId()).flatMap(covers::find);
  }

  /**
   * Stores the cover and then the book. If the book is refused, the cover is rolled back.
   *
   * @throws DuplicateBookException if another book has this title and author
   */
  public Book add(BookDetails details, @Nullable Cover cover) {
    return save(
        () -> {
          Book book = book(books.nextId(), details, cover == null ? null : store(cover));
          books.insert(book);
          return book;
        });
  }

  /**
   * Changes a book, and replaces its cover if one is given: all of that, or nothing.
   *
   * @throws DuplicateBookException if another book has this title and author
   */
  public Book update(long id, BookDetails details, @Nullable Cover cover) {
    return save(
        () -> {
          Book old = lock(id);
          Book book = book(id, details, cover == null ? old.coverId() : store(cover));
          books.update(book);
          if (cover != null) {
            discardCover(old);
          }
          return book;
        });
  }

  /** Deletes a book with its cover, and returns what it was. */
  public Book delete(long id) {
    return transactions.run(
        () -> {
          Book book = lock(id);
          books.delete(id);
          discardCover(book);
          return book;
        });
  }

  /** Leaves duplicates to the database, because looking first would race with other requests. */
  private Book save(Supplier<Book> work) {
    try {
      return transactions.run(work);
    } catch (PersistenceException e) {
      if (e.getCause() instanceof SQLException sql && NOT_UNIQUE.equals(sql.getSQLState())) {
        throw new DuplicateBookException(e);
      }
      throw e;
    }
  }

  private Book lock(long id) {
    return books.lock(id).orElseThrow(() -> new NoSuchBookException(id));
  }

  private String store(Cover cover) {
    String id = UUID.randomUUID().toString();
    covers.insert(id, cover);
    return id;
  }

  private void discardCover(Book book) {
    if (book.coverId() != null) {
      covers.delete(book.coverId());
    }
  }

  private static Book book(long id, BookDetails details, @Nullable String coverId) {
    return new Book(
        id, details.title(), details.author(), details.published(), details.summary(), coverId);
  }
}
