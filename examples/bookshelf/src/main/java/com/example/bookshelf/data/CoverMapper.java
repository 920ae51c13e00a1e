package com.example.bookshelf.data;

import com.example.bookshelf.domain.Cover;
import java.util.Optional;
import org.apache.ibatis.annotations.Delete;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Select;

/** The cover table. A cover never changes: a new image gets a new id. */
public interface CoverMapper {
  @Select("select format, image from cover where id = #{id}")
  Optional<Cover> find(String id);

  @Insert("insert into cover (id, format, image) values (#{id}, #{cover.format}, #{cover.image})")
  void insert(String id, Cover cover);

  @Delete("delete from cover where id = #{id}")
  void delete(String id);
}
