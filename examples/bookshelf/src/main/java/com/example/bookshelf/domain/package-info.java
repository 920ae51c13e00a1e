/** The values that the three layers pass to each other. */
@NullMarked
package com.example.bookshelf.domain;

import org.jspecify.annotations.NullMarked;
