package com.example.bookshelf.data;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.PropertySource;
import io.foyer.beans.Environment;
import java.io.IOException;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.session.SqlSessionManager;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Wires the pool and the mappers. No integration library is needed. */
@Configuration
@PropertySource("classpath:bookshelf.properties")
public class DataConfig {
  /** The context closes the pool when the application stops. */
  @Bean
  HikariDataSource dataSource(Environment settings) {
    HikariConfig pool = new HikariConfig();
    pool.setDriverClassName(settings.getRequiredProperty("bookshelf.jdbc.driver"));
    pool.setJdbcUrl(settings.getRequiredProperty("bookshelf.jdbc.url"));
    pool.setUsername(settings.getRequiredProperty("bookshelf.jdbc.user"));
    pool.setPassword(settings.getRequiredProperty("bookshelf.jdbc.password"));
    return new HikariDataSource(pool);
  }

  /** Its mappers are thread-safe. They join the thread's transaction, or else commit each call. */
  @Bean(destroyMethod = "") // Its close() ends one transaction, and is not for shutdown.
  SqlSessionManager sessions(DataSource dataSource) throws IOException, SQLException {
    Schema.createIfAbsent(dataSource);
    var myBatis =
        new org.apache.ibatis.session.Configuration(
            new org.apache.ibatis.mapping.Environment(
                "bookshelf", new JdbcTransactionFactory(), dataSource));
    myBatis.addMapper(BookMapper.class);
    myBatis.addMapper(CoverMapper.class);
    return SqlSessionManager.newInstance(new SqlSessionFactoryBuilder().build(myBatis));
  }

  @Bean
  BookMapper bookMapper(SqlSessionManager sessions) {
    return sessions.getMapper(BookMapper.class);
  }

  @Bean
  CoverMapper coverMapper(SqlSessionManager sessions) {
    return sessions.getMapper(CoverMapper.class);
  }
}
