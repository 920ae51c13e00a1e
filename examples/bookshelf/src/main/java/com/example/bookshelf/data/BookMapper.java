package com.example.bookshelf.data;

import com.example.bookshelf.domain.Book;
import java.util.List;
import java.util.Optional;
import org.apache.ibatis.annotations.Delete;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

/** The book table. MyBatis sends each {@code #{value}} as a parameter, never as SQL. */
public interface BookMapper {
  String SELECT = "select id, title, author, published, summary, cover_id from book ";

  /** Finds the text in a title or author, in any letter case. {@code %} and {@code _} are text. */
  default List<Book> findContaining(String text) {
    return findLike("%" + text.replaceAll("[!%_]", "!$0") + "%");
  }

  @Select(
      SELECT
          + """
      where lower(title) like lower(#{pattern}) escape '!'
         or lower(author) like lower(#{pattern}) escape '!'
      order by lower(title), id
      """)
  List<Book> findLike(String pattern);

  @Select(SELECT + "where id = #{id}")
  Optional<Book> find(long id);

  /** Finds a book, and keeps others from changing it until the transaction ends. */
  @Select(SELECT + "where id = #{id} for update")
  Optional<Book> lock(long id);

  @Select("select nextval('book_id')")
  @Options(flushCache = Options.FlushCachePolicy.TRUE)
  long nextId();

  @Insert(
      """
      insert into book (id, title, author, published, summary, cover_id)
      values (#{id}, #{title}, #{author}, #{published}, #{summary}, #{coverId})
      """)
  void insert(Book book);

  @Update(
      """
      update book
      set title = #{title}, author = #{author}, published = #{published},
          summary = #{summary}, cover_id = #{coverId}
      where id = #{id}
      """)
  void update(Book book);

  @Delete("delete from book where id = #{id}")
  void delete(long id);
}
