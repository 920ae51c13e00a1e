/** The data layer: the connection pool, MyBatis mappers and transactions. */
@NullMarked
package com.example.bookshelf.data;

import org.jspecify.annotations.NullMarked;
